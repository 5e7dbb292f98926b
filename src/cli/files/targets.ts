import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { explain, Failure, reportFailure } from '../failures';
import { warn } from '../terminal';
import { identityOf, withoutEllipsis } from './paths';

/** A file to handle. */
export interface FileToVisit {
  readonly path: string;
  /** Given as an argument, and not only met in a folder. */
  readonly named: boolean;
}

/** The files that PATH arguments stand for, each once, grouped by folder. */
export async function findTargets(paths: readonly string[]): Promise<FileToVisit[][]> {
  const targets = new Map<string, FileToVisit>();
  for (const argument of paths) {
    const path = withoutEllipsis(argument);
    const kind = kindOf(path);
    if (kind === 'file') targets.set(identityOf(path), { path, named: true });
    if (kind !== 'folder') continue;
    const files = (await import('./walk')).walk(path);
    if (files.length === 0) warn(`${argument}: There are no Go files to look at.`);
    for (const { path, identity } of files) {
      // Of a file and a link to it, keep the one that stands in its own package.
      const known = targets.get(identity);
      if (known && (known.named || resolve(path) !== identity)) continue;
      targets.set(identity, { path, named: false });
    }
  }
  const folders = new Map<string, FileToVisit[]>();
  for (const target of targets.values()) {
    const folder = resolve(dirname(target.path));
    if (!folders.get(folder)?.push(target)) folders.set(folder, [target]);
  }
  return [...folders.values()];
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
