// Paths as the engine spells them: absolute, with `/` between the parts, and with none at the end.
// The root folder is therefore the empty string, and a Windows drive is `c:`.

/** The folder that holds `path`. A drive, a network share and a URI's authority have none. */
export function parentOf(path: string): string | undefined {
  const isRoot =
    !path.includes('/') || /^(?:[a-z][\w+.-]+:\/\/[^/]*|\/\/[^/]+\/[^/]+)$/i.test(path);
  return isRoot ? undefined : path.slice(0, path.lastIndexOf('/'));
}

/** The folder itself, then each one above it. */
export function* foldersUpFrom(folder: string | undefined): Iterable<string> {
  for (let at = folder; at !== undefined; at = parentOf(at)) yield at;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether `path` is the folder, or lies anywhere below it. */
export function isWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

export function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(path);
}

/** Follows a path as people write it in go.mod or a variable, perhaps with `..` or backslashes. */
export function resolvePath(folder: string, written: string): string {
  const [root = ''] = /^(?:[a-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)/i.exec(written) ?? [];
  const start = root.length === 2 ? root.toLowerCase() : root.replaceAll('\\', '/');
  let path = isAbsolute(written) ? start : folder;
  for (const part of written.slice(root.length).split(/[\\/]/)) {
    if (part === '..') path = parentOf(path) ?? path;
    else if (part !== '.' && part !== '') path = `${path}/${part}`;
  }
  return path;
}

/** The way from a folder to `path`, for messages. */
export function relativePath(folder: string, path: string): string {
  let way = '';
  for (const above of foldersUpFrom(folder)) {
    if (isWithin(path, above)) return way + path.slice(above.length + 1);
    way += '../';
  }
  return path;
}
