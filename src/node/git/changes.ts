// Which Go files differ between a revision and the working tree. `git diff` could say, but it would
// run the repository's filters on the way. So we hash the files as git does, and compare.
import { createHash } from 'node:crypto';
import type { FileSystem } from '../../workspace/file-system';
import type { Revision } from '../../workspace/revisions';
import { gitRecords } from './run';
import { treeOf } from './tree';

const filesAtOnce = 32;

/**
 * The paths of those added, modified or deleted, sorted. A renamed file is there under both.
 * Untracked files count, and ignored ones do not. Throws a UserError.
 */
export async function changedGoFiles(revision: Revision, disk: FileSystem): Promise<string[]> {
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

  async function compare(path: string): Promise<string[]> {
    const before = tree.get(path);
    if (before && before.kind !== 'file') return [];
    const now = await contentOf(path, disk);
    const isSame = now && before ? isObject(now, before.id) : !now && !before;
    return isSame ? [] : [path];
  }

  const sorted = [...paths].sort();
  const changed: string[] = [];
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
