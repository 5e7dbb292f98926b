import * as vscode from 'vscode';
import { parseGo, type GoFile } from '../../go/file';
import { LimitError } from '../../go/limits';

export const goDocuments: vscode.DocumentSelector = { language: 'go' };

interface Parsed {
  readonly version: number;
  readonly file: GoFile;
  readonly refusal?: LimitError;
}

const parsed = new WeakMap<vscode.TextDocument, Parsed>();

/** The document as it is now, parsed once per version. One that is past a limit reads as empty. */
export function fileOf(document: vscode.TextDocument): GoFile {
  return parse(document).file;
}

/** Why the document reads as empty, if it does. */
export function refusalOf(document: vscode.TextDocument): LimitError | undefined {
  return parse(document).refusal;
}

function parse(document: vscode.TextDocument): Parsed {
  const { version, uri } = document;
  let known = parsed.get(document);
  if (known?.version === version) return known;
  try {
    known = { version, file: parseGo(document.getText(), uri.path, known?.file) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    known = { version, file: parseGo('', uri.path), refusal: error };
  }
  parsed.set(document, known);
  return known;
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
