// All engine work runs through these, which load what it turns out to need and run it again.
import type * as vscode from 'vscode';
import { tagOf, type Context } from '../../context';
import type { GoFile } from '../../go/file';
import { structsOf, withNested } from '../../go/structs';
import type { Steps } from '../../util/steps';
import { configOf } from './configuration';
import { placeOf } from './workspaces';

/** The result is for the text as it is now: await nothing else before using its offsets. */
export async function query<T>(
  uri: vscode.Uri,
  work: (context: Context) => T | Promise<T>,
): Promise<T> {
  const { workspace, path } = placeOf(uri);
  return workspace.query(path, (await configOf(uri)).options, work);
}

/** The same in slices. Undefined if it is cancelled. */
export async function querySteps<T>(
  uri: vscode.Uri,
  work: (context: Context) => Steps<T>,
  isCancelled?: () => boolean,
): Promise<T | undefined> {
  const { workspace, path } = placeOf(uri);
  return workspace.querySteps(path, (await configOf(uri)).options, work, isCancelled);
}

/** For an edit, which must not rely on a file watcher. */
export function refreshAround(uri: vscode.Uri): Promise<void> {
  const { workspace, path } = placeOf(uri);
  return workspace.refreshAround(path);
}

/** Reads all structs and tags, after which whatever looks at the whole file is quick. */
export function* readStructs(file: GoFile): Steps<void> {
  for (const declaration of file.declarations) {
    if (!declaration.holdsStruct) continue;
    for (const { fields } of structsOf(declaration).flatMap(withNested)) fields.forEach(tagOf);
    yield;
  }
}
