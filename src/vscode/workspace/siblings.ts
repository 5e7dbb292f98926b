import * as vscode from 'vscode';
import { parseGo, type GoFile } from '../../go/file';
import { limits, LimitError } from '../../go/limits';
import { isGoFileName } from '../../workspace/go-file-name';
import { fileOf, openDocuments, readBytes } from './documents';

interface OnDisk {
  /** Its time and size when it was read. */
  readonly stamp: string;
  readonly file: GoFile;
}

/** A folder's Go files, by URI. */
type Listing = ReadonlyMap<string, OnDisk>;

/** Only folders with an open Go document stay here. */
const folders = new Map<string, { readonly listing: Promise<Listing>; stale: boolean }>();

const changed = new vscode.EventEmitter<vscode.Uri>();

/** Fires with a folder in which a Go file has changed on disk. */
export const onDidChangeFolder = changed.event;

export const folderOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');

export function watchSiblings(): vscode.Disposable[] {
  const watcher = vscode.workspace.createFileSystemWatcher('**/*.go');
  const markStale = (uri: vscode.Uri): void => {
    const folder = folders.get(folderOf(uri).toString());
    if (!folder) return;
    folder.stale = true;
    changed.fire(folderOf(uri));
  };
  return [
    watcher,
    watcher.onDidChange(markStale),
    watcher.onDidCreate(markStale),
    watcher.onDidDelete(markStale),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => markStale(uri)),
    vscode.workspace.onDidCloseTextDocument(forgetClosedFolders),
  ];
}

export function markAllStale(): void {
  for (const folder of folders.values()) folder.stale = true;
}

export function forgetClosedFolders(): void {
  const open = new Set([...openDocuments().values()].map(({ uri }) => folderOf(uri).toString()));
  for (const id of folders.keys()) if (!open.has(id)) folders.delete(id);
}

/** Reads the Go files beside `uri`. The function gives them with the unsaved text of the open ones. */
export async function siblingsOf(
  uri: vscode.Uri,
  fresh: boolean,
): Promise<() => readonly GoFile[]> {
  if (uri.scheme === 'untitled') return () => [];
  const id = folderOf(uri).toString();
  let folder = folders.get(id);
  if (!folder || folder.stale || fresh) {
    folder = { listing: readFolder(folderOf(uri), folder?.listing), stale: false };
    folders.set(id, folder);
  }
  const listing = await folder.listing;
  return () => {
    const open = openDocuments();
    return [...listing].map(([name, { file }]) =>
      open.has(name) ? fileOf(open.get(name)!) : file,
    );
  };
}

async function readFolder(
  folder: vscode.Uri,
  previous: Promise<Listing> | undefined,
): Promise<Listing> {
  const [before, entries] = await Promise.all([
    previous,
    vscode.workspace.fs.readDirectory(folder).then(undefined, () => []),
  ]);
  const uris = entries
    .filter(([name]) => isGoFileName(name))
    .map(([name]) => vscode.Uri.joinPath(folder, name));
  const files = await Promise.all(uris.map((uri) => readSibling(uri, before?.get(uri.toString()))));
  return new Map(uris.flatMap((uri, i) => (files[i] ? [[uri.toString(), files[i]]] : [])));
}

async function readSibling(
  uri: vscode.Uri,
  before: OnDisk | undefined,
): Promise<OnDisk | undefined> {
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  if (!stat || stat.size > limits.fileSize) return undefined;
  const stamp = `${stat.mtime} ${stat.size}`;
  if (before?.stamp === stamp) return before;
  const bytes = await readBytes(uri);
  try {
    // Only read, never written back, so a stray byte does no harm.
    return (
      bytes && { stamp, file: parseGo(new TextDecoder().decode(bytes), uri.path, before?.file) }
    );
  } catch (error) {
    // A neighbour that is past a limit only leaves its types unknown.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
