import { realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';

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
