// Which Go files differ between a revision and the working tree. `git diff` could say, but it would
// run the repository's filters on the way. So we hash the files as git does, and compare.
import { createHash } from 'node:crypto';
import { isWithin } from '../../util/paths';
import type { FileSystem } from '../../workspace/file-system';
import type { Revision } from '../../workspace/revisions';
import { gitRecords } from './run';
import { treeOf } from './tree';

export interface ChangedFile {
  readonly path: string;
  /** A renamed file is there twice: deleted under its old path, and added under its new one. */
  readonly change: 'added' | 'modified' | 'deleted';
}

const filesAtOnce = 32;

/** Sorted by path. Untracked files count, and ignored ones do not. Throws a UserError. */
export async function changedGoFiles(
  revision: Revision,
  disk: FileSystem,
  folder = revision.root,
): Promise<ChangedFile[]> {
  const { root } = revision;
  const flags = ['-z', '-t', '--cached', '--others', '--exclude-standard'];
  const [tree, listed] = await Promise.all([
    treeOf(revision),
    gitRecords(root, 'ls-files', ...flags, '--', '*.go'),
  ]);
  const paths = new Set([...tree.keys()].filter((path) => path.endsWith('.go')));
  for (const record of listed) {
    // S marks what a sparse checkout leaves out.
    if (record.startsWith('S')) paths.delete(`${root}/${record.slice(2)}`);
    else paths.add(`${root}/${record.slice(2)}`);
  }

  async function compare(path: string): Promise<ChangedFile[]> {
    const before = tree.get(path);
    if (before && before.kind !== 'file') return [];
    const now = await contentOf(path, disk);
    if (!now) return before ? [{ path, change: 'deleted' }] : [];
    if (!before) return [{ path, change: 'added' }];
    return isObject(now, before.id) ? [] : [{ path, change: 'modified' }];
  }

  const sorted = [...paths].filter((path) => isWithin(path, folder)).sort();
  const changed: ChangedFile[] = [];
  for (let at = 0; at < sorted.length; at += filesAtOnce) {
    changed.push(...(await Promise.all(sorted.slice(at, at + filesAtOnce).map(compare))).flat());
    // The disk may answer at once, and an editor has other things to do.
    await new Promise(setImmediate);
  }
  return changed;
}

/** A file that cannot be read counts as changed, so that whoever opens it next reports the cause. */
async function contentOf(path: string, disk: FileSystem): Promise<Uint8Array | undefined> {
  try {
    return await disk.read(path);
  } catch {
    return new Uint8Array();
  }
}

/** Also if git has only given it Windows line ends. */
function isObject(content: Uint8Array, id: string): boolean {
  const matches = (bytes: Uint8Array): boolean =>
    createHash(id.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex') === id;
  return (
    matches(content) ||
    (content.includes(0x0d) &&
      matches(content.filter((byte, at) => byte !== 0x0d || content[at + 1] !== 0x0a)))
  );
}
