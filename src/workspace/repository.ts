// What a walk needs from a git repository's own folder.
import { once } from '../util/once';
import { foldersUpFrom, resolvePath } from '../util/paths';
import type { Files } from './files';
import { pathsInIndex } from './git-index';

export interface Repository {
  /** The text of `info/exclude`. */
  readonly exclude: string;
  /** Whether git tracks this file, or anything below this folder. */
  tracks(path: string): boolean;
}

/** The repository whose working tree starts at `root`. */
export function repositoryAt(files: Files, root: string): Repository {
  // In a linked worktree or a submodule, .git is a file that points to the folder.
  const pointer = files.list(`${root}/.git`).entries ? undefined : files.text(`${root}/.git`);
  const own = resolvePath(root, /^gitdir: (.+)/.exec(pointer ?? '')?.[1] ?? '.git');
  const shared = resolvePath(own, files.text(`${own}/commondir`)?.trim() ?? '.');

  const tracked = once(() => {
    const isSha256 = /^\s*objectformat\s*=\s*sha256/im.test(files.text(`${shared}/config`) ?? '');
    // With core.splitIndex, most entries stand in a second file.
    const split = (files.list(own).entries ?? []).filter(({ name }) =>
      name.startsWith('sharedindex.'),
    );
    const found = new Set<string>();
    for (const name of ['index', ...split.map(({ name }) => name)]) {
      const bytes = files.bytes(`${own}/${name}`);
      const paths = bytes ? pathsInIndex(bytes, isSha256 ? 32 : 20) : [];
      if (!paths)
        files.note(
          `${own}/${name}`,
          "Git's index cannot be read, so tracked files that .gitignore matches are left out.",
        );
      for (const path of paths ?? []) {
        for (const each of foldersUpFrom(path)) {
          if (found.has(each)) break;
          found.add(each);
        }
      }
    }
    return found;
  });
  return {
    exclude: files.text(`${shared}/info/exclude`) ?? '',
    tracks: (path) => tracked().has(path.slice(root.length + 1)),
  };
}
