// The disk, for a process that must learn by itself when something that it has read changes.
//
// It compares time stamps instead of asking the system for events. That works alike on every system,
// on network and container mounts, and for what does not exist yet, and it uses up none of the
// watches that the editor and gopls need.
import { statSync } from 'node:fs';
import { parentOf } from '../util/paths';
import { inSlices, type Steps } from '../util/steps';
import type { FileSystem, FolderEntry } from '../workspace/file-system';
import { nodeFileSystem } from './file-system';

/** The rest between two passes: a second, or as long as keeps them to 1% of a core. */
const rest = { least: 1000, perMillisecondOfWork: 100 };

/** `replaced`: the file or folder came or went. */
type Change = [path: string, kind: 'content' | 'replaced'];

interface Folder {
  /** By path, what each file was like before it was read. Undefined if it was not there. */
  readonly files: Map<string, string | undefined>;
  polledAt?: number;
  listing?: { readonly stamp: string | undefined; readonly entries: readonly FolderEntry[] };
}

export class PolledFileSystem implements FileSystem {
  private readonly folders = new Map<string, Folder>();

  constructor(private readonly onChange: (...change: Change) => void) {
    this.pollAfter(rest.least);
  }

  /** A file keeps its first stamp: what was derived from an earlier read may still be in use. */
  watch(path: string): void {
    const { files } = this.folderAt(parentOf(path) ?? '');
    if (!files.has(path)) files.set(path, stampOf(path));
  }

  read(path: string): Uint8Array | undefined {
    this.watch(path);
    return nodeFileSystem.read(path);
  }

  list(path: string): FolderEntry[] | undefined {
    const folder = this.folderAt(path.replace(/\/$/, ''));
    const isFirst = !folder.listing;
    const { stamp } = (folder.listing ??= { stamp: stampOf(path), entries: [] });
    const entries = nodeFileSystem.list(path);
    if (isFirst) folder.listing = { stamp, entries: entries ?? [] };
    return entries;
  }

  /**
   * Reports now what has changed in the folders of these files, but for those that were looked at in
   * the last `maxAge` milliseconds. False if nothing has.
   */
  pollAround(files: readonly string[], maxAge = 0): boolean {
    const isDue = (path: string): boolean =>
      performance.now() - (this.folders.get(path)?.polledAt ?? -Infinity) >= maxAge;
    const folders = new Set(files.flatMap((file) => parentOf(file) ?? []));
    return [...folders].filter((folder) => isDue(folder) && this.poll(folder)).length > 0;
  }

  private poll(path: string): boolean {
    const folder = this.folders.get(path);
    if (!folder) return false;
    folder.polledAt = performance.now();
    const changes = [...changedFiles(folder), ...changedEntries(path, folder)];
    for (const change of changes) this.onChange(...change);
    return changes.length > 0;
  }

  private pollAfter(delay: number): void {
    const pass = async (): Promise<void> => {
      const work = await inSlices(this.steps(), () => false);
      this.pollAfter(Math.max(rest.least, work! * rest.perMillisecondOfWork));
    };
    setTimeout(() => void pass(), delay).unref();
  }

  /** Gives the processor time that they took, in milliseconds. A busy machine does not lengthen that. */
  private *steps(): Steps<number> {
    let work = 0;
    for (const path of this.folders.keys()) {
      const start = process.cpuUsage();
      this.poll(path);
      const { user, system } = process.cpuUsage(start);
      work += (user + system) / 1000;
      yield;
    }
    return work;
  }

  private folderAt(path: string): Folder {
    if (!this.folders.has(path)) this.folders.set(path, { files: new Map() });
    return this.folders.get(path)!;
  }
}

function* changedFiles({ files }: Folder): Iterable<Change> {
  for (const [path, before] of files) {
    const now = stampOf(path);
    if (now === before) continue;
    files.set(path, now);
    yield [path, now && before ? 'content' : 'replaced'];
  }
}

function changedEntries(path: string, folder: Folder): Change[] {
  const before = folder.listing;
  const stamp = before && stampOf(`${path}/`);
  if (!before || stamp === before.stamp) return [];
  folder.listing = { stamp, entries: entriesIn(`${path}/`) };
  if (!stamp || !before.stamp) return [[path, 'replaced']];
  const names = differingNames(before.entries, folder.listing.entries);
  return [...names].map((name) => [`${path}/${name}`, 'replaced']);
}

/** Differs whenever the content may. Undefined for what is missing or out of reach. */
function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return undefined;
  }
}

function entriesIn(folder: string): FolderEntry[] {
  try {
    return nodeFileSystem.list(folder) ?? [];
  } catch {
    // The workspace says why when it lists the folder itself.
    return [];
  }
}

function differingNames(a: readonly FolderEntry[], b: readonly FolderEntry[]): Set<string> {
  const onlyIn = (some: readonly FolderEntry[], others: readonly FolderEntry[]): string[] => {
    const kinds = new Map(others.map(({ name, kind }) => [name, kind]));
    return some.flatMap(({ name, kind }) => (kinds.get(name) === kind ? [] : name));
  };
  return new Set([...onlyIn(a, b), ...onlyIn(b, a)]);
}
