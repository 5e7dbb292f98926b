import { existsSync } from 'node:fs';
import { once } from '../../util/once';
import { foldersUpFrom, isWithin } from '../../util/paths';
import { withSlashes, workspacePath } from '../files/paths';

const repositoryRoot = once(() =>
  [...foldersUpFrom(workspacePath('.'))].find((folder) => existsSync(`${folder}/.git`)),
);

/** GitHub takes a path from the repository's root, whatever folder a step runs in. */
export function repositoryPath(shown: string): string {
  const [root, path] = [repositoryRoot(), workspacePath(shown)];
  if (root !== undefined && isWithin(path, root)) return path.slice(root.length + 1);
  return withSlashes(shown).replace(/^\.\//, '');
}
