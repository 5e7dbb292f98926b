// The workspace layer's file system, over that of VS Code, and the way between URIs and its paths.
import * as vscode from 'vscode';
import type { FileSystem, FolderEntry } from '../workspace/file-system';

/** More requests than this at once would run out of file handles, or crowd out other extensions. */
const maxRequests = 32;

/** It lies in no folder: it is untitled, or its query names another version of a file, as git's do. */
export function isLoose({ scheme, query }: vscode.Uri): boolean {
  return scheme === 'untitled' || query !== '';
}

/**
 * The path as the engine spells it: `c:/x` for a drive, and `//server/share` for a network share.
 * That of a loose document is its whole URI, spelled without a slash.
 */
export function pathOf(uri: vscode.Uri): string {
  if (isLoose(uri)) return encodeURIComponent(uri.toString());
  const { scheme, authority, path } = uri;
  const bare = path.replace(/\/$/, '');
  if (scheme !== 'file') return bare;
  if (authority) return `//${authority}${bare}`;
  return bare.replace(/^\/([a-z]:)/i, (_, drive: string) => drive.toLowerCase());
}

/** The URI of a path in the file system of `near`. */
export function uriOf(path: string, near: vscode.Uri): vscode.Uri {
  if (!path.includes('/') && path.includes('%3A'))
    return vscode.Uri.parse(decodeURIComponent(path));
  return near.scheme === 'file' ? vscode.Uri.file(path) : near.with({ path });
}

export function fileSystemOf(near: vscode.Uri): FileSystem {
  const { fs } = vscode.workspace;

  async function list(folder: string): Promise<FolderEntry[]> {
    const entries = await fs.readDirectory(uriOf(folder, near));
    return entries.flatMap(([name, type]): FolderEntry[] => {
      const link = (type & vscode.FileType.SymbolicLink) !== 0;
      if (type & vscode.FileType.Directory) return [{ name, kind: 'folder', link }];
      return type & vscode.FileType.File ? [{ name, kind: 'file', link }] : [];
    });
  }

  return {
    read: (path) => request(() => fs.readFile(uriOf(path, near))),
    list: (folder) => request(() => list(folder)),
  };
}

let running = 0;
const waiting: (() => void)[] = [];

/** Waits for its turn. Undefined if there is no such file or folder. */
async function request<T>(call: () => Thenable<T>): Promise<T | undefined> {
  if (running < maxRequests) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await call();
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  } finally {
    // The latest first: what the user is waiting for must not queue behind a pass over a module.
    const next = waiting.pop();
    if (next) next();
    else running--;
  }
}

/** A folder's listing is read by the window, which passes on some causes only in words. */
function isAbsence(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  return /^File(NotFound|NotADirectory|IsADirectory)$/.test(code) || /ENOENT|ENOTDIR/.test(message);
}
