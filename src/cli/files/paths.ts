import { realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { baseName, isWithin, parentOf, resolvePath } from '../../util/paths';

/** `dir/...` and `./...` are Go's spellings of a tree, which a folder already stands for. */
export function withoutEllipsis(path: string, separator = sep): string {
  const ellipsis = separator === '/' ? /(?<=^|\/)\.\.\.$/ : /(?<=^|[\\/])\.\.\.$/;
  return ellipsis.test(path) ? path.slice(0, -3) || '.' : path;
}

/** With `/` between its parts, as the config, ignore files and diffs want it. */
export function withSlashes(path: string, separator = sep): string {
  return path.replaceAll(separator, '/');
}

/** The same for every way to reach a file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** As the workspace spells it. */
export function workspacePath(path: string): string {
  // Only on Windows is a backslash no part of a name.
  return sep === '/' ? resolve(path).replace(/\/$/, '') : resolvePath('', resolve(path));
}

/** What the user called each file, and each folder of one. */
const spellings = new Map<string, string>();

/** `workspacePath`, for a file that `shownPath` is to give back as the user spelt it. */
export function keepSpelling(spelt: string): string {
  const path = workspacePath(spelt);
  spellings.set(path, spelt).set(parentOf(path) ?? '', dirname(spelt));
  return path;
}

/** A path of the workspace, for output. */
export function shownPath(path: string): string {
  const folder = parentOf(path);
  const known = spellings.get(path);
  if (known !== undefined || folder === undefined) return known ?? path;
  if (spellings.has(folder)) return join(spellings.get(folder)!, baseName(path));
  return isWithin(path, workspacePath('.')) ? relative('.', path) : path;
}

/** The folder that the first PATH argument is or lies in; else the current one. */
export function folderOfFirst([argument = '.']: readonly string[]): string {
  const named = withoutEllipsis(argument);
  const stats = statSync(named, { throwIfNoEntry: false });
  if (stats?.isFile()) return parentOf(workspacePath(named))!;
  return workspacePath(stats?.isDirectory() ? named : '.');
}
