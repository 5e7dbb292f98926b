// A project as it was at a git revision, at the paths that it has now. Nothing is checked out.
// What git does not track comes from the disk: all that is outside the repository, submodules, and
// ignored files, such as generated code, a go.work or a module cache.
import { baseName, foldersUpFrom, isWithin, parentOf, resolvePath } from '../../util/paths';
import type { FileSystem, FolderEntry, MaybePromise } from '../../workspace/file-system';
import { ObjectReader } from './objects';
import type { Revision } from '../../workspace/revisions';
import { gitRecords } from './run';
import { treeOf, type Tree } from './tree';

/** As many as Linux follows. */
const maxLinks = 40;

/** It is asynchronous, and needs no closing. Throws a UserError. */
export async function revisionFileSystem(
  revision: Revision,
  disk: FileSystem,
): Promise<FileSystem> {
  const { root } = revision;
  const [tree, ignored] = await Promise.all([treeOf(revision), ignoredPaths(root)]);
  const folders = foldersOf(root, tree, ignored);
  const objects = new ObjectReader(revision);

  function isOnDisk(path: string): boolean {
    if (!isWithin(path, root)) return true;
    if (folders.has(path) || tree.get(path)?.kind === 'file') return false;
    return [...foldersUpFrom(path)].some(
      (at) => ignored.has(at) || tree.get(at)?.kind === 'submodule',
    );
  }

  /** Calls `use` with the path that the revision's links lead to. */
  function followLinks<T>(
    path: string,
    use: (path: string) => MaybePromise<T | undefined>,
    followed = 0,
  ): MaybePromise<T | undefined> {
    const link = [...foldersUpFrom(path)].find((at) => tree.get(at)?.kind === 'link');
    if (link === undefined) return use(path);
    if (followed === maxLinks) return undefined;
    return objects.read(tree.get(link)!.id).then((bytes) => {
      const target = resolvePath(parentOf(link)!, new TextDecoder().decode(bytes));
      return followLinks(target + path.slice(link.length), use, followed + 1);
    });
  }

  return {
    read: (given) =>
      followLinks(given, (path) => {
        if (isOnDisk(path)) return disk.read(path);
        const entry = tree.get(path);
        return entry && objects.read(entry.id);
      }),
    list: (given) =>
      followLinks(given, (path) => {
        if (isOnDisk(path)) return disk.list(path);
        const entries = folders.get(path);
        return entries && [...entries.values()];
      }),
  };
}

/** An ignored folder stands for all that is in it. */
async function ignoredPaths(root: string): Promise<Map<string, FolderEntry['kind']>> {
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const records = await gitRecords(root, 'ls-files', ...flags);
  return new Map(
    records.map((path) =>
      path.endsWith('/') ? [`${root}/${path.slice(0, -1)}`, 'folder'] : [`${root}/${path}`, 'file'],
    ),
  );
}

/** The entries of each folder, by name. */
function foldersOf(
  root: string,
  tree: Tree,
  ignored: ReadonlyMap<string, FolderEntry['kind']>,
): Map<string, Map<string, FolderEntry>> {
  const folders = new Map([[root, new Map<string, FolderEntry>()]]);
  function add(path: string, kind: FolderEntry['kind'], link = false): void {
    const folder = path.slice(0, path.lastIndexOf('/'));
    if (!folders.has(folder)) {
      folders.set(folder, new Map());
      add(folder, 'folder');
    }
    const name = baseName(path);
    if (!folders.get(folder)!.has(name)) folders.get(folder)!.set(name, { name, kind, link });
  }
  for (const [path, { kind }] of tree) {
    // To know what a link leads to we would have to read it, and its name nearly always tells.
    if (kind === 'link') add(path, /[^/]\.\w+$/.test(path) ? 'file' : 'folder', true);
    else add(path, kind === 'file' ? 'file' : 'folder');
  }
  // git also lists the files of a folder that has only ignored ones.
  for (const [path, kind] of ignored) {
    const folder = parentOf(path)!;
    if (folders.has(folder) || !ignored.has(folder)) add(path, kind);
  }
  return folders;
}
