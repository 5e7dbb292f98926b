// When files are checked. After any change, every watched file is looked at again; that is cheap,
// since the engine runs its checks only on the declarations whose dependencies have changed, and
// the editor hears only of files whose diagnostics differ.
import { findingsByDeclaration } from '../../checks/findings';
import { Renames, type Rename } from '../../checks/renames';
import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import type { TextEdit } from '../../text/edits';
import { prepareUses } from '../../usage/uses';
import { UserError } from '../../util/errors';
import type { Steps } from '../../util/steps';
import type { ChangeKind, Service } from '../service';
import { diagnosticsIn, type Diagnostic } from './diagnostic';
import { DiagnosticPublisher, type Checked } from './publisher';
import { wireDiagnostics } from './wire';

/** In milliseconds. */
const delays = { typing: 150, neighbour: 300, closedFiles: 1000, goplsSilence: 10_000 };

/** An editor shows no more for one file. */
const maxShown = 1000;

interface Entry {
  readonly publisher: DiagnosticPublisher;
  renames?: Renames;
  /** False for a file that is here only because a check of the workspace found something in it. */
  isWatched: boolean;
  /** Counts the checks that were asked for, so that an outdated one stops. */
  round: number;
  timer?: ReturnType<typeof setTimeout>;
  refused?: true;
}

export class Checker {
  private readonly entries = new Map<string, Entry>();
  /** The files that a check of the workspace has covered. */
  private readonly kept = new Set<string>();
  private closedTimer: ReturnType<typeof setTimeout> | undefined;
  private goplsTimer: ReturnType<typeof setTimeout> | undefined;
  private isWithdrawalFinal = false;

  constructor(private readonly service: Service) {
    service.onDidChange((kind, path) => this.noteChange(kind, path));
  }

  /** Keeps an open document's diagnostics up to date. */
  watch(path: string): void {
    const entry = this.entryFor(path);
    if (entry.isWatched) return;
    entry.isWatched = true;
    this.checkSoon(path, entry, 0);
  }

  unwatch(path: string): void {
    const entry = this.entries.get(path);
    if (!entry?.isWatched) return;
    entry.isWatched = false;
    if (this.kept.has(path)) this.checkSoon(path, entry, 0);
    else this.forget(path);
  }

  /** Checks a file now. Its diagnostics stay on show, open or not, until they are mended. */
  async checkAndKeep(path: string): Promise<readonly Diagnostic[]> {
    this.kept.add(path);
    return this.check(path, this.entryFor(path));
  }

  noteEdits(path: string, edits: readonly TextEdit[], byUser: boolean): void {
    const entry = this.entries.get(path);
    if (!entry) return;
    entry.publisher.noteEdits(edits, byUser);
    this.checkSoon(path, entry, delays.typing);
  }

  /** The cursor has moved, or another document has the focus. */
  noteCursor(): void {
    for (const { publisher } of this.entries.values()) publisher.noteCursor();
  }

  /** The user has saved the file, so its tags are no longer half-typed. */
  noteSave(path: string): void {
    this.entries.get(path)?.publisher.endTyping();
    this.checkClosedSoon();
  }

  /** What other tools report on a file may have changed. */
  noteOthers(path: string): void {
    const entry = this.entries.get(path);
    entry?.publisher.noteOthers();
    if (this.isWithdrawalFinal) entry?.publisher.releaseWithdrawn();
    else if (entry && !this.goplsTimer) this.releaseAfter(delays.goplsSilence);
  }

  /** gopls's settings have changed, so what it withdraws before the next edit will not come back. */
  noteGoplsSettings(): void {
    this.isWithdrawalFinal = true;
    for (const { publisher } of this.entries.values()) publisher.releaseWithdrawn();
  }

  /** Gives a test of whether gopls reports the same fault as a diagnostic of the file. */
  goplsTestFor({ path, text }: GoFile): (diagnostic: Diagnostic) => boolean {
    return this.entries.get(path)?.publisher.gopls.testFor(text) ?? (() => false);
  }

  /** The fields that were renamed in the open documents, this one up to its version `now`. */
  renamesUpTo(now: GoFile): Rename[] {
    const entry = this.entries.get(now.path);
    if (entry?.isWatched) (entry.renames ??= new Renames(now)).note(now);
    return [...this.entries.values()].flatMap(({ renames }) => renames?.all ?? []);
  }

  dispose(): void {
    clearTimeout(this.closedTimer);
    clearTimeout(this.goplsTimer);
    for (const path of this.entries.keys()) this.forget(path);
  }

  private noteChange(kind: ChangeKind, changed: string | undefined): void {
    for (const [path, entry] of this.entries) {
      if (entry.isWatched) this.checkSoon(path, entry, kind === 'config' ? 0 : delays.neighbour);
    }
    if (changed !== undefined && this.kept.has(changed)) this.entryFor(changed);
    if (kind === 'text') this.isWithdrawalFinal = false;
    else this.checkClosedSoon();
    this.releaseAfter(delays.goplsSilence);
  }

  /** What gopls has not published again by then, it no longer reports, unless a compile error stops it. */
  private releaseAfter(delay: number): void {
    clearTimeout(this.goplsTimer);
    this.goplsTimer = setTimeout(() => {
      this.goplsTimer = undefined;
      const publishers = [...this.entries.values()].map(({ publisher }) => publisher);
      if (publishers.some(({ gopls }) => gopls.hasErrors)) return;
      for (const publisher of publishers) publisher.releaseWithdrawn();
    }, delay);
  }

  /** They may be hundreds, so they wait for a save, and take turns. */
  private checkClosedSoon(): void {
    if (this.kept.size === 0) return;
    clearTimeout(this.closedTimer);
    const checkAll = async (): Promise<void> => {
      for (const [path, entry] of [...this.entries]) {
        if (this.closedTimer !== timer) return;
        if (!entry.isWatched) await this.service.unasked(() => this.check(path, entry));
      }
    };
    const timer = setTimeout(() => void checkAll(), delays.closedFiles);
    this.closedTimer = timer;
  }

  private checkSoon(path: string, entry: Entry, delay: number): void {
    entry.round++;
    clearTimeout(entry.timer);
    entry.timer = setTimeout(() => void this.service.unasked(() => this.check(path, entry)), delay);
  }

  /** Throws a UserError if the file cannot be checked. */
  private async check(path: string, entry: Entry): Promise<readonly Diagnostic[]> {
    const round = ++entry.round;
    const isOutdated = (): boolean => entry.round !== round || this.entries.get(path) !== entry;
    let checked: Checked | undefined;
    try {
      checked = await this.service.querySteps(
        path,
        (context) => this.steps(context, entry),
        isOutdated,
      );
    } catch (error) {
      if (error instanceof UserError) this.refuse(path, entry, error);
      throw error;
    }
    if (!checked) return [];
    if (entry.isWatched || checked.diagnostics.length > 0) entry.publisher.show(checked);
    else this.forget(path);
    return checked.diagnostics;
  }

  private *steps(context: Context, { isWatched }: Entry): Steps<Checked> {
    const { file } = context;
    const version = this.service.versionOf(file.path);
    this.renamesUpTo(file);
    const diagnosticOf = diagnosticsIn(context);
    const problems: Diagnostic[] = [];
    const hints: Diagnostic[] = [];
    const isChecked = this.service.isUsersCode(context);
    if (isChecked) yield* prepareUses(context);
    for (const found of isChecked ? findingsByDeclaration(context) : []) {
      for (const finding of found)
        (finding.severity === 'hint' ? hints : problems).push(diagnosticOf(finding));
      yield;
    }
    if (isChecked && isWatched) problems.push(...(yield* wireDiagnostics(this.service, context)));
    // A hint shows only in the text, and not in a list of problems.
    const diagnostics = (isWatched ? problems.concat(hints) : problems).slice(0, maxShown);
    return { version, file, diagnostics: diagnostics.sort(byPosition) };
  }

  /** An open file that is past a limit is said to be so once. */
  private refuse(path: string, entry: Entry, { line, message }: UserError): void {
    if (!entry.isWatched) return this.forget(path);
    entry.publisher.clear();
    const name = this.service.nameOf(path);
    if (!entry.refused)
      this.service.host.prompt.warn(`Go Struct Tags skips ${name}. Line ${line ?? 1}: ${message}`);
    entry.refused = true;
  }

  private entryFor(path: string): Entry {
    let entry = this.entries.get(path);
    if (!entry) {
      const publisher = new DiagnosticPublisher(this.service, path);
      this.entries.set(path, (entry = { publisher, isWatched: false, round: 0 }));
    }
    return entry;
  }

  private forget(path: string): void {
    const entry = this.entries.get(path);
    this.entries.delete(path);
    clearTimeout(entry?.timer);
    entry?.publisher.clear();
  }
}

function byPosition(
  { range: { start: a } }: Diagnostic,
  { range: { start: b } }: Diagnostic,
): number {
  return a.line - b.line || a.character - b.character;
}
