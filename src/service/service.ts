// What any editor does with struct tags, as plain data. This object holds the state: the open
// documents, the workspace and the findings on show. The features are functions that take it, in
// the folders beside this file. An adapter reports what happens, and translates what they return.
import { configFileNames } from '../config/loader';
import type { Config } from '../config/merge';
import { describeProblem } from '../config/problems';
import type { Context } from '../context';
import { parseGo, type GoFile } from '../go/file';
import type { TextEdit } from '../text/edits';
import { UserError } from '../util/errors';
import { baseName, isWithin, relativePath } from '../util/paths';
import type { Steps } from '../util/steps';
import { Workspace } from '../workspace/workspace';
import { Baselines } from './findings/baselines';
import { Checker } from './findings/checker';
import { EditHistory } from './history';
import type { Host } from './host';

/** An open Go document. Both members give what is true at the moment of asking. */
export interface Document {
  readonly version: number;
  getText(): string;
}

/** `text`: an open document's. `disk`: a file's, or which files there are. */
export type ChangeKind = 'text' | 'disk' | 'config';

export class Service {
  readonly checker: Checker;
  readonly baselines: Baselines;
  private current: Workspace;
  private readonly documents = new Map<string, { document: Document; history: EditHistory }>();
  private readonly listeners = new Set<(kind: ChangeKind, path?: string) => void>();

  constructor(readonly host: Host) {
    this.current = this.newWorkspace();
    this.checker = new Checker(this);
    this.baselines = new Baselines(host, () => this.announce('disk'));
  }

  get workspace(): Workspace {
    return this.current;
  }

  /** From now on the document's text stands in for the file. `checker.watch` gets it checked. */
  open(path: string, document: Document): void {
    this.documents.set(path, { document, history: new EditHistory() });
    // An editor can restore unsaved text.
    this.baselines.noteChange(path);
    this.noteText(path);
  }

  /** Each edit refers to the text that the one before it left. `byUser`: it was no undo or redo. */
  change(path: string, edits: readonly TextEdit[], byUser = true): void {
    const open = this.documents.get(path);
    if (!open) return;
    this.baselines.noteChange(path);
    open.history.add(open.document.version, edits);
    this.noteText(path);
    this.checker.noteEdits(path, edits, byUser);
  }

  close(path: string): void {
    if (!this.documents.delete(path)) return;
    this.checker.unwatch(path);
    this.noteText(path);
  }

  /** Something has changed on disk. `replaced`: a file or folder came or went. */
  noteChange(path: string, change: 'content' | 'replaced'): void {
    if (/\/\.git\/(?:.*HEAD|packed-refs|refs\/.*)$/.test(path)) this.baselines.noteRepository();
    // These change by the thousand, and hold nothing that we read but git's list of exclusions.
    if (/\/(?:\.git\/(?!info\/)|node_modules\/)/.test(path)) return;
    this.baselines.noteChange(path);
    if (!this.current.noteChange(path, change)) return;
    this.announce(configFileNames.includes(baseName(path)) ? 'config' : 'disk', path);
  }

  /** The host's settings or folders have changed. */
  noteSettings(): void {
    this.announce('config');
  }

  /** The host's machine has changed, so dependencies may lie elsewhere. */
  noteMachine(): void {
    this.current = this.newWorkspace();
    for (const path of this.documents.keys()) this.noteText(path);
    this.announce('config');
  }

  /** Call it when the user may have run `go mod download`. */
  retryMissingModules(): void {
    if (this.current.retryMissingModules()) this.announce('disk');
  }

  /** Gives a function that ends the listening. */
  onDidChange(listener: (kind: ChangeKind, path?: string) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Undefined unless the document is open. */
  versionOf(path: string): number | undefined {
    return this.documents.get(path)?.document.version;
  }

  /** Where the character at `offset` of an earlier version is now, if it is still there. */
  offsetNow(path: string, version: number, offset: number): number | undefined {
    return this.documents.get(path)?.history.offsetNow(version, offset);
  }

  /** An open document, with no waiting. One that is closed, or past a limit, reads as empty. */
  fileOf(path: string): GoFile {
    const isReadable = this.documents.has(path) && !this.refusalOf(path);
    return isReadable ? this.current.fileAt(path) : parseGo('', path);
  }

  /** Why an open document cannot be worked on, if it cannot. */
  refusalOf(path: string): UserError | undefined {
    try {
      if (this.documents.has(path)) this.current.fileAt(path);
      return undefined;
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  }

  /** The settings that apply to a file. Each mistake in them is told once. */
  async configFor(path: string): Promise<Config> {
    const config = await this.current.configFor(path, { editor: this.host.settingsFor(path) });
    for (const problem of config.problems)
      if (this.current.isNews(problem)) this.host.prompt.showConfigProblem(problem);
    return config;
  }

  /**
   * Runs engine work on a file; see `Workspace.query`. The result is for the text as it is now, so
   * wait for nothing else before using its offsets.
   */
  async query<T>(path: string, work: (context: Context) => T | Promise<T>): Promise<T> {
    const { options } = await this.configFor(path);
    return this.current.query(path, options, work);
  }

  /** The same in slices. Undefined if it is cancelled. */
  async querySteps<T>(
    path: string,
    work: (context: Context) => Steps<T>,
    isCancelled?: () => boolean,
  ): Promise<T | undefined> {
    const { options } = await this.configFor(path);
    return this.current.querySteps(path, options, work, isCancelled);
  }

  /** For a question about a place in a document. There is no answer if the text changes first. */
  ask<T>(path: string, question: (context: Context) => T): Promise<T | undefined> {
    const version = this.versionOf(path);
    return this.unasked(() =>
      this.query(path, (context) =>
        this.versionOf(path) === version ? question(context) : undefined,
      ),
    );
  }

  /** For work that the user did not ask for. A file that is refused gives nothing; a bug is logged. */
  async unasked<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof UserError)) this.host.log.error(error);
      return undefined;
    }
  }

  /** False in the module cache, in vendor/, and in GOROOT unless the user has opened it to work on. */
  isUsersCode({ package: { owner, folder }, build }: Context): boolean {
    if (owner !== 'goroot') return owner === 'project';
    return this.host
      .folders()
      .some((root) => isWithin(folder, root) && build.ownerOf(`${root}/src`) === 'goroot');
  }

  /** Throws a UserError if the file belongs to a dependency. */
  requireUsersCode(context: Context): void {
    if (!this.isUsersCode(context))
      throw new UserError('This file belongs to a dependency, so it was not changed.');
  }

  /** A path as a message should show it. */
  nameOf(path: string): string {
    const root = this.host.folders().find((folder) => isWithin(path, folder));
    return root === undefined ? path : relativePath(root, path);
  }

  dispose(): void {
    this.checker.dispose();
    this.baselines.dispose();
    this.listeners.clear();
  }

  private noteText(path: string): void {
    const document = this.documents.get(path)?.document;
    this.current.setText(path, document && (() => document.getText()));
    this.announce('text', path);
  }

  private announce(kind: ChangeKind, path?: string): void {
    for (const listener of this.listeners) listener(kind, path);
  }

  private newWorkspace(): Workspace {
    const { fileSystem, log, prompt } = this.host;
    return new Workspace({
      fileSystem,
      machine: this.host.machine(),
      onNote: (note) => {
        const message = describeProblem({ ...note, source: this.nameOf(note.source) });
        log.info(message);
        prompt.tell(message);
      },
    });
  }
}
