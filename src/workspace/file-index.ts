// Small facts about every file of a module, which outlive the files' texts. The first question
// reads the whole module; later ones read only the files that have changed. That keeps a keystroke
// as cheap in a large module as in a small one.
import { detached } from '../text/detach';
import type { Files } from './files';
import { LoadingCache, needAll } from './loading';
import type { Source } from './source';

/** The keys under which a file is to be found. It must look at nothing but the source. */
export type Indexer = (source: Source) => Iterable<string>;

interface Index {
  paths: readonly string[];
  version: number;
  readonly keysByPath: Map<string, ReadonlySet<string>>;
  readonly pathsByKey: Map<string, Set<string>>;
}

interface Indexed {
  version: number;
  readonly keys: LoadingCache<ReadonlySet<string>>;
  readonly byRoot: Map<string, Index>;
}

export class FileIndexes {
  private readonly byIndexer = new Map<Indexer, Indexed>();

  constructor(private readonly files: Files) {}

  /** The keys of one file. */
  keysOf(indexer: Indexer, path: string): ReadonlySet<string> {
    return this.indexed(indexer).keys.get(path, () =>
      this.files.visit(path, (source) => new Set(Array.from(indexer(source), detached))),
    );
  }

  /** Those of `paths` that have the key, sorted. `root` names the list, so that it is kept. */
  pathsWith(indexer: Indexer, root: string, paths: readonly string[], key: string): string[] {
    const { byRoot } = this.indexed(indexer);
    let index = byRoot.get(root);
    if (!index) {
      index = { paths: [], version: 0, keysByPath: new Map(), pathsByKey: new Map() };
      byRoot.set(root, index);
    }
    if (index.paths !== paths || index.version !== this.files.version)
      this.update(indexer, index, paths);
    return [...(index.pathsByKey.get(key) ?? [])].sort();
  }

  private update(indexer: Indexer, index: Index, paths: readonly string[]): void {
    const { keysByPath, pathsByKey } = index;
    const remove = (path: string): void => {
      for (const key of keysByPath.get(path) ?? []) {
        if (pathsByKey.get(key)!.delete(path) && pathsByKey.get(key)!.size === 0)
          pathsByKey.delete(key);
      }
      keysByPath.delete(path);
    };
    const toRead =
      index.paths === paths
        ? this.files.changesSince(index.version).filter((path) => keysByPath.has(path))
        : paths;
    const read = needAll(toRead, (path) => this.keysOf(indexer, path));
    if (index.paths !== paths) {
      const present = new Set(paths);
      for (const path of index.paths) if (!present.has(path)) remove(path);
    }
    toRead.forEach((path, i) => {
      if (keysByPath.get(path) === read[i]) return;
      remove(path);
      keysByPath.set(path, read[i]!);
      for (const key of read[i]!) pathsByKey.set(key, (pathsByKey.get(key) ?? new Set()).add(path));
    });
    index.paths = paths;
    index.version = this.files.version;
  }

  private indexed(indexer: Indexer): Indexed {
    const { version } = this.files;
    let indexed = this.byIndexer.get(indexer);
    if (!indexed) {
      indexed = { version, keys: new LoadingCache(), byRoot: new Map() };
      this.byIndexer.set(indexer, indexed);
    }
    if (indexed.version !== version)
      for (const path of this.files.changesSince(indexed.version)) indexed.keys.delete(path);
    indexed.version = version;
    return indexed;
  }
}
