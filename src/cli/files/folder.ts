import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseGo, type GoFile } from '../../go/file';
import { isGoFileName } from '../../workspace/go-file-name';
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
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    return entries
      .filter(({ name }) => isGoFileName(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = spelt.get(entry.name) ?? join(folder, entry.name);
        const isFile = (): boolean => entry.isFile() || statSync(path).isFile();
        return attempt(() => (isFile() ? open(path) : undefined)) ?? [];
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
