import { statSync } from 'node:fs';
import { sep } from 'node:path';
import { explain } from '../../node/system-errors';
import { append } from '../../util/lists';
import { parentOf } from '../../util/paths';
import { Failure, reportFailure } from '../failures';
import { warn } from '../terminal';
import { identityOf, keepSpelling, withoutEllipsis, workspacePath } from './paths';
import { workspace } from './workspace';

/** A file to handle. */
export interface FileToVisit {
  /** As the workspace spells it. */
  readonly path: string;
  /** Given as an argument, and not only met in a folder. */
  readonly named: boolean;
}

/** The files that PATH arguments stand for, each once, folder by folder. */
export async function findTargets(paths: readonly string[]): Promise<FileToVisit[]> {
  const targets = new Map<string, { spelt: string; named: boolean }>();
  for (const argument of paths) {
    const path = withoutEllipsis(argument);
    const kind = kindOf(path);
    if (kind === 'file') targets.set(workspacePath(identityOf(path)), { spelt: path, named: true });
    if (kind !== 'folder') continue;
    const files = await filesUnder(path);
    if (files.length === 0) warn(`${argument}: There are no Go files to look at.`);
    for (const { spelt, identity } of files) {
      // Of a file and a link to it, keep the one that stands in its own package.
      const known = targets.get(identity);
      if (known && (known.named || workspacePath(spelt) !== identity)) continue;
      targets.set(identity, { spelt, named: false });
    }
  }
  const folders = new Map<string | undefined, FileToVisit[]>();
  for (const { spelt, named } of targets.values()) {
    const path = keepSpelling(spelt);
    append(folders, parentOf(path), { path, named });
  }
  return [...folders.values()].flat();
}

/** Each under the root as the user spelt it, and by the path that is the same for all links to it. */
async function filesUnder(root: string): Promise<{ spelt: string; identity: string }[]> {
  const real = workspacePath(identityOf(root));
  const folder = root.endsWith('/') || root.endsWith(sep) ? root : root + sep;
  const isHere = folder.startsWith('./') || folder.startsWith(`.${sep}`);
  const prefix = isHere ? folder.replace(/^\..\/*/, '') : folder;
  const spell = (path: string): string => prefix + path.slice(real.length + 1).replaceAll('/', sep);
  const { files, unreadable } = await workspace.treeAt(real);
  for (const { folder, problem } of unreadable)
    reportFailure(
      new Failure(`The folder cannot be read: ${problem}.`, spell(`${folder}/`) || '.'),
    );
  return files.map(({ path, link }) => ({
    spelt: spell(path),
    identity: link ? workspacePath(identityOf(path)) : path,
  }));
}

/** Whether the arguments mean one document, and not a tree or several files. */
export function isOneFile(paths: readonly string[]): boolean {
  const [path = '-', ...more] = paths;
  if (more.length > 0) return false;
  try {
    return path === '-' || !statSync(withoutEllipsis(path)).isDirectory();
  } catch {
    return true;
  }
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    reportFailure(new Failure(`The path cannot be read: ${explain(error)}.`, path || '""'));
    return undefined;
  }
}
