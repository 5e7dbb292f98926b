// Decides which of one file's findings are on show. The old ones stay until new ones replace them.
import type { GoFile } from '../../go/file';
import { structsAround } from '../../navigation/around';
import type { TextEdit } from '../../text/edits';
import { touches } from '../../text/span';
import { rangesIn } from '../locations';
import type { Service } from '../service';
import type { Diagnostic } from './diagnostic';
import { GoplsOverlap } from './gopls';

export interface Checked {
  /** Undefined for a file that is not open. */
  readonly version: number | undefined;
  readonly file: GoFile;
  readonly diagnostics: readonly Diagnostic[];
}

export class DiagnosticPublisher {
  readonly gopls = new GoplsOverlap();
  private checked: Checked | undefined;
  /** `state` differs whenever the editor needs to be told. */
  private shown: { readonly diagnostics: readonly Diagnostic[]; readonly state?: string } = {
    diagnostics: [],
  };
  /** Where the last character was typed. */
  private typedAt: number | undefined;

  constructor(
    private readonly service: Service,
    private readonly path: string,
  ) {}

  show(checked: Checked): void {
    this.checked = checked;
    this.readOthers();
    this.publish();
  }

  noteEdits([edit, another]: readonly TextEdit[], byUser: boolean): void {
    const isTyping = edit && !another && byUser && !edit.text.includes('\n');
    this.typedAt = isTyping ? edit.start + edit.text.length : undefined;
  }

  noteCursor(): void {
    if (this.typedAt !== undefined) this.publish();
  }

  noteOthers(): void {
    if (this.readOthers()) this.publish();
  }

  /** Shows what was held back in the tag being typed. */
  endTyping(): void {
    if (this.typedAt === undefined) return;
    this.typedAt = undefined;
    this.publish();
  }

  /** Shows the findings that gopls used to report, and no longer does. */
  releaseWithdrawn(): void {
    if (this.gopls.release()) this.publish();
  }

  clear(): void {
    this.checked = undefined;
    if (this.shown.diagnostics.length > 0) this.service.host.publish(this.path, []);
    this.shown = { diagnostics: [] };
  }

  private readOthers(): boolean {
    const { service, path } = this;
    const isOpen = service.versionOf(path) !== undefined;
    const text = (): string | undefined =>
      (isOpen ? service.fileOf(path) : this.checked?.file)?.text;
    return this.gopls.note(service.host.othersIn?.(path) ?? [], text);
  }

  private publish(): void {
    const { checked, path, service } = this;
    if (!checked || checked.version !== service.versionOf(path)) return;
    const typedLine = this.lineBeingTyped(checked.file);
    if (typedLine === undefined) this.typedAt = undefined;
    // Half-typed text raises no alarm, but a finding that is on show there already must not blink.
    const isHeldBack = ({ range, message }: Diagnostic): boolean =>
      range.start.line === typedLine &&
      !this.shown.diagnostics.some(
        (old) => old.message === message && old.range.start.line === typedLine,
      );
    const isReportedByGopls = this.gopls.testFor(checked.file.text);
    const ours = checked.diagnostics.filter((each) => !isReportedByGopls(each));
    if (ours.length < checked.diagnostics.length) service.host.onYieldToGopls?.();
    const diagnostics = ours.filter((each) => !isHeldBack(each));
    // An editor moves its marks along with the text, so each version needs them anew.
    const state =
      diagnostics.length > 0 ? JSON.stringify([checked.version, diagnostics]) : undefined;
    if (state !== this.shown.state) service.host.publish(path, diagnostics);
    this.shown = { diagnostics, state };
  }

  /** The line of the tag that was typed in last, for as long as the cursor stays in that tag. */
  private lineBeingTyped(file: GoFile): number | undefined {
    const { typedAt } = this;
    if (typedAt === undefined) return undefined;
    const cursor = this.service.host.cursorIn?.(this.path);
    const tag = structsAround(file, typedAt)[0]?.field?.tag;
    if (cursor === undefined || !tag) return undefined;
    const closed = tag.text.length > 1 && tag.text.endsWith(tag.text[0]!);
    const inside = { start: tag.start + 1, end: closed ? tag.end - 1 : tag.end };
    if (!touches(inside, typedAt) || !touches(inside, cursor)) return undefined;
    return rangesIn(file.text)(inside).start.line;
  }
}
