// The workspace's view of the file system: listings, texts and unsaved edits, each read once.
// Everything else that the workspace caches is derived from these, and is checked against the
// counters here.
import { isGoFileName } from '../go/build-constraints';
import { decode, encodingMessage } from '../text/encoding';
import { causeOf } from '../text/messages';
import { UserError } from '../util/errors';
import { baseName, foldersUpFrom, isWithin, parentOf } from '../util/paths';
import type { FileSystem, FolderEntry, MaybePromise } from './file-system';
import { KeptFolders } from './kept-folders';
import { andThen, LoadingCache } from './loading';
import { Source } from './source';

export interface Listing {
  /** In the order of their names. Undefined if the folder does not exist, or cannot be read. */
  readonly entries: readonly FolderEntry[] | undefined;
  /** Why it cannot be read. */
  readonly problem?: string;
}

export class Files {
  /** Grows with every change. */
  version = 0;
  /** Grows when files come or go, or one changes that is no Go file, such as go.mod. */
  layoutVersion = 0;

  private readonly listings = new LoadingCache<Listing>();
  private readonly texts = new LoadingCache<string | undefined>();
  private readonly binaries = new LoadingCache<Uint8Array | undefined>();
  private readonly sources = new LoadingCache<Source>();
  private readonly unsaved = new Map<string, { read: () => string; source?: Source }>();
  /** The last version of each changed file, until the next one is read. */
  private readonly outdated = new Map<string, Source>();
  /** The version at which each file, and each folder's set of Go texts, last changed. */
  private readonly changedFiles = new Map<string, number>();
  private readonly changedFolders = new Map<string, number>();
  /** Every Go file that was read, also those no longer in memory. */
  private readonly seen = new Set<string>();
  private readonly kept = new KeptFolders();

  constructor(
    private readonly fileSystem: FileSystem,
    /** Told of what cannot be read. */
    readonly note: (path: string, message: string, line?: number) => void,
  ) {}

  list(folder: string): Listing {
    return this.listings.get(folder, () => this.loadListing(folder));
  }

  /** The paths of a folder's Go files. */
  goFilesIn(folder: string): string[] {
    return (this.list(folder).entries ?? [])
      .filter(({ name, kind }) => kind === 'file' && isGoFileName(name))
      .map(({ name }) => `${folder}/${name}`);
  }

  /** A file that is no Go code, such as go.mod. Undefined if it is missing or cannot be read. */
  text(path: string): string | undefined {
    return this.texts.get(path, () =>
      attempt(
        () => this.fileSystem.read(path),
        (bytes) => bytes && new TextDecoder().decode(bytes),
        (problem) => void this.note(path, `The file cannot be read: ${problem}.`),
      ),
    );
  }

  /** The same as bytes, for git's index. Nobody watches that, so `forgetBytes` before each use. */
  bytes(path: string): Uint8Array | undefined {
    return this.binaries.get(path, () =>
      attempt(
        () => this.fileSystem.read(path),
        (bytes) => bytes,
        (problem) => void this.note(path, `The file cannot be read: ${problem}.`),
      ),
    );
  }

  forgetBytes(): void {
    for (const path of this.binaries.paths()) this.binaries.delete(path);
  }

  /** A Go file as the user sees it: its unsaved text if it has any. */
  source(path: string): Source {
    const open = this.unsaved.get(path);
    if (open) return (open.source ??= this.nextVersion(path, open.read()));
    const source = this.sources.get(path, () => this.load(path));
    this.kept.add(source);
    return source;
  }

  /** The same for a pass over a whole module, which must not fill the memory. */
  visit<T>(path: string, use: (source: Source) => T): MaybePromise<T> {
    if (this.unsaved.has(path) || this.sources.peek(path)) return use(this.source(path));
    const { version } = this;
    return andThen(this.load(path), (source) => {
      const isCurrent = (this.changedFiles.get(path) ?? 0) <= version && !this.sources.has(path);
      if (isCurrent && this.kept.hasRoom()) this.kept.add(this.sources.get(path, () => source));
      return use(source);
    });
  }

  /** `read` gives the text that stands in for the file on disk. Without it, the disk counts again. */
  setText(path: string, read: (() => string) | undefined): void {
    this.forgetSource(path);
    if (read) this.unsaved.set(path, { read });
    else this.unsaved.delete(path);
  }

  /** A file's content has changed on disk. */
  noteChange(path: string): void {
    if (this.texts.delete(path)) this.changeLayout();
    else if (isGoFileName(baseName(path)) && !this.unsaved.has(path)) this.forgetSource(path);
  }

  /** A file or a folder has come or gone, or all that is in a folder may have changed. */
  noteReplaced(path: string): void {
    // Builds and tests create many files that cannot matter to us.
    const mayMatter = /\.go$|\.mod$|\/[^./]*$|\/\.gitignore$/.test(path);
    if (!mayMatter && !this.texts.has(path) && !this.listings.has(path)) return;
    if (!path.endsWith('.go')) {
      const within = (each: string): boolean => isWithin(each, path);
      for (const folder of this.listings.paths().filter(within)) this.listings.delete(folder);
      for (const file of this.texts.paths().filter(within)) this.texts.delete(file);
      for (const file of [...this.seen].filter(within)) this.noteChange(file);
    }
    this.noteChange(path);
    for (const folder of foldersUpFrom(parentOf(path))) this.listings.delete(folder);
    this.changeLayout();
  }

  /** Reads one folder's listing and Go files again, for an edit that must not trust a watcher. */
  refresh(folder: string): MaybePromise<void> {
    for (const path of this.kept.pathsIn(folder)) this.noteChange(path);
    const before = JSON.stringify(this.listings.peek(folder));
    return andThen(this.loadListing(folder), (now) => {
      if (JSON.stringify(now) !== before && this.listings.delete(folder)) this.changeLayout();
    });
  }

  /** Looks again for every folder that was not there. */
  forgetAbsent(): void {
    for (const folder of this.listings.paths())
      if (!this.listings.peek(folder)?.entries) this.listings.delete(folder);
    for (const path of this.texts.paths()) if (path.endsWith('.partial')) this.texts.delete(path);
    this.changeLayout();
  }

  /** The files that have changed since a version. */
  changesSince(version: number): string[] {
    return [...this.changedFiles].flatMap(([path, at]) => (at > version ? path : []));
  }

  /** Differs whenever the folder's Go files may. */
  stampOf(folder: string): string {
    this.kept.markUsed(folder);
    return `${this.layoutVersion} ${this.changedFolders.get(folder)}`;
  }

  /** Frees the least recently used folders, and gives them. Call it between pieces of work. */
  trim(): string[] {
    const freed = this.kept.trim();
    for (const path of [...freed.values()].flat()) {
      this.sources.delete(path);
      this.outdated.delete(path);
    }
    return [...freed.keys()];
  }

  private changeLayout(): void {
    this.version++;
    this.layoutVersion++;
  }

  private forgetSource(path: string): void {
    const before = this.unsaved.get(path)?.source ?? this.sources.peek(path);
    if (before) this.outdated.set(path, before);
    this.sources.delete(path);
    this.changedFiles.set(path, ++this.version);
    this.changedFolders.set(parentOf(path) ?? '', this.version);
  }

  private loadListing(folder: string): MaybePromise<Listing> {
    return attempt(
      () => this.fileSystem.list(/^(?:[a-z]:)?$/i.test(folder) ? `${folder}/` : folder),
      (entries): Listing => ({ entries: entries?.toSorted((a, b) => (a.name < b.name ? -1 : 1)) }),
      (problem) => ({ entries: undefined, problem }),
    );
  }

  private load(path: string): MaybePromise<Source> {
    this.seen.add(path);
    const failed = (message: string, line?: number): Source =>
      new Source(path, '', undefined, new UserError(message, line));
    return attempt(
      () => this.fileSystem.read(path),
      (bytes) => {
        if (!bytes && path.includes('\uFFFD')) return failed('Its name is not UTF-8. Rename it.');
        if (!bytes) return failed('The file cannot be read: no such file or directory.');
        const decoded = decode(bytes);
        return decoded.text === undefined
          ? failed(encodingMessage(decoded.encoding), decoded.line)
          : this.nextVersion(path, decoded.text);
      },
      (problem) => failed(`The file cannot be read: ${problem}.`),
    );
  }

  private nextVersion(path: string, text: string): Source {
    const before = this.outdated.get(path);
    this.outdated.delete(path);
    return before?.text === text && !before.problem ? before : new Source(path, text, before);
  }
}

/** Calls the file system, whether it answers now or later. */
function attempt<T, R>(
  call: () => MaybePromise<T>,
  done: (value: T) => R,
  failed: (cause: string) => R,
): MaybePromise<R> {
  let result: MaybePromise<T>;
  try {
    result = call();
  } catch (error) {
    return failed(causeOf(error));
  }
  return result instanceof Promise
    ? result.then(done, (error) => failed(causeOf(error)))
    : done(result);
}
