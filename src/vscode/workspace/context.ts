import type * as vscode from 'vscode';
import { contextFor, type Context } from '../../context';
import { once } from '../../util/once';
import { configOf } from './configuration';
import { fileOf } from './documents';
import { siblingsOf } from './siblings';

/**
 * Waits for the document's configuration and package, then gives a function for its context. That
 * function reads the text as it is at the call: await nothing between calling it and using offsets.
 * `fresh` checks the package against the disk first, for edits that must not rely on a file watcher.
 */
export async function prepareContext(
  document: vscode.TextDocument,
  { fresh = false } = {},
): Promise<() => Context> {
  const [{ options }, siblings] = await Promise.all([
    configOf(document.uri),
    siblingsOf(document.uri, fresh),
  ]);
  return () => contextFor(fileOf(document), options, once(siblings));
}
