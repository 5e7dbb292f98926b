import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseGo, type GoFile } from '../../go/file';
import { isGoFileName } from '../../config/go-file-name';
import { readText } from './read';

/** A folder's Go files. Each is read once, so it stays as it was however the run rewrites it. */
export interface Folder {
  /** With `text`, that stands in for what is on disk. */
  readonly open: (path: string, text?: string) => GoFile;
  readonly siblings: () => readonly GoFile[];
}

/** The folder that holds `paths`, whose spelling the files keep. */
export function folderOf(paths: readonly string[]): Folder {
  const folder = dirname(paths[0]!);
  const files = new Map<string, GoFile>();
  let all: GoFile[] | undefined;

  function open(path: string, text?: string): GoFile {
    const name = basename(path);
    if (!files.has(name)) files.set(name, parseGo(text ?? readText(path), path));
    return files.get(name)!;
  }

  function readAll(): GoFile[] {
    const spelt = new Map(paths.map((path) => [basename(path), path]));
    const names = attempt(() => readdirSync(folder)) ?? [];
    return names
      .filter(isGoFileName)
      .sort()
      .flatMap((name) => {
        const path = spelt.get(name) ?? join(folder, name);
        return attempt(() => (statSync(path).isFile() ? open(path) : undefined)) ?? [];
      });
  }

  return { open, siblings: () => (all ??= readAll()) };
}

/** A neighbour that cannot be read only leaves its types unknown. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
