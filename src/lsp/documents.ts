// The client's open documents, and the way between its URIs and ranges and our paths and offsets.
import { sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextEdit } from '../text/edits';
import type { Span } from '../text/span';
import { resolvePath } from '../util/paths';

/** A document that is no file, such as an unnamed buffer, gets a path without a slash. */
export function pathOf(uri: string): string {
  try {
    const path = fileURLToPath(uri);
    if (uri !== 'file://') return sep === '/' ? path.replace(/\/$/, '') : resolvePath('', path);
  } catch {
    // It has another scheme.
  }
  return encodeURIComponent(uri);
}

export class Documents extends Map<string, TextDocument> {
  /** Clients differ in what they escape, so an open document keeps the client's own spelling. */
  uriOf(path: string): string {
    const open = this.get(path);
    if (open) return open.uri;
    return path.includes('/') ? pathToFileURL(path).href : decodeURIComponent(path);
  }
}

/** Applies a client's change, and gives it as an edit of the text before. Throws if it is malformed. */
export function applyChange(
  document: TextDocument,
  change: lsp.TextDocumentContentChangeEvent,
  version: number,
): TextEdit {
  const range = 'range' in change ? change.range : undefined;
  if (typeof change.text !== 'string' || (range !== undefined && !lsp.Range.is(range)))
    throw new Error('a change has no text, or a malformed range');
  const span = range ? spanOf(document, range) : { start: 0, end: document.getText().length };
  TextDocument.update(document, [change], version);
  return { ...span, text: change.text };
}

export function spanOf(document: TextDocument, { start, end }: lsp.Range): Span {
  const [a, b] = [document.offsetAt(start), document.offsetAt(end)];
  return { start: Math.min(a, b), end: Math.max(a, b) };
}

export function rangeOf(document: TextDocument, { start, end }: Span): lsp.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function textEditsOf(document: TextDocument, edits: readonly TextEdit[]): lsp.TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
}
