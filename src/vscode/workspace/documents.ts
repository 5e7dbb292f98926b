import * as vscode from 'vscode';
import { parseGo, type GoFile } from '../../go/file';

export const goDocuments: vscode.DocumentSelector = { language: 'go' };

const parsed = new WeakMap<
  vscode.TextDocument,
  { readonly version: number; readonly file: GoFile }
>();

/** The document as it is now, parsed once per version. */
export function fileOf(document: vscode.TextDocument): GoFile {
  const known = parsed.get(document);
  if (known?.version === document.version) return known.file;
  const file = parseGo(document.getText(), document.uri.path, known?.file);
  parsed.set(document, { version: document.version, file });
  return file;
}

/** The open Go documents, by URI. */
export function openDocuments(): Map<string, vscode.TextDocument> {
  const documents = vscode.workspace.textDocuments.filter(({ languageId }) => languageId === 'go');
  return new Map(documents.map((document) => [document.uri.toString(), document]));
}

/** Undefined if there is no such file, or it cannot be read. */
export async function readBytes(uri: vscode.Uri): Promise<Uint8Array | undefined> {
  try {
    return await vscode.workspace.fs.readFile(uri);
  } catch {
    return undefined;
  }
}
