import { readdirSync, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import { limits } from '../go/limits';
import { UserError } from '../util/errors';
import type { FileSystem, FolderEntry } from '../workspace/file-system';
import { codeOf, explain } from './system-errors';

/** The disk, read synchronously. */
export const nodeFileSystem = {
  read: (path: string): Uint8Array | undefined =>
    explained(() => {
      // A pipe or a device under the name of a file might never end.
      const stats = statsOf(path);
      if (!stats?.isFile()) return undefined;
      if (stats.size > limits.fileSize) throw tooLarge();
      return readFileSync(path);
    }),
  list: (folder: string): FolderEntry[] | undefined =>
    explained(() => {
      if (!statsOf(folder)?.isDirectory()) return undefined;
      const entries = readdirSync(folder, { withFileTypes: true });
      return entries.flatMap((entry) => entryOf(folder, entry) ?? []);
    }),
} satisfies FileSystem;

export function tooLarge(): UserError {
  return new UserError(`it is larger than the limit of ${limits.fileSize / 2 ** 20} MB`);
}

function entryOf(folder: string, entry: Dirent): FolderEntry | undefined {
  const { name } = entry;
  const link = entry.isSymbolicLink();
  const target = link ? statsOf(`${folder}/${name}`) : entry;
  if (target?.isFile()) return { name, kind: 'file', link };
  return target?.isDirectory() ? { name, kind: 'folder', link } : undefined;
}

/** Undefined where the way to it ends: at a file, a closed folder or a circle of links. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (['ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG'].includes(codeOf(error)!)) return undefined;
    throw error;
  }
}

function explained<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new UserError(explain(error));
  }
}
