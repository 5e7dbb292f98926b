import * as vscode from 'vscode';
import { parseGo, type GoFile } from '../../go/file';
import { UserError } from '../../util/errors';
import { placeOf } from './workspaces';

export const goDocuments: vscode.DocumentSelector = { language: 'go' };

/** The document as it is now. One that is past a limit reads as empty. */
export function fileOf(document: vscode.TextDocument): GoFile {
  const file = parse(document);
  return file instanceof UserError ? parseGo('') : file;
}

/** Why the document reads as empty, if it does. */
export function refusalOf(document: vscode.TextDocument): UserError | undefined {
  const file = parse(document);
  return file instanceof UserError ? file : undefined;
}

function parse({ uri }: vscode.TextDocument): GoFile | UserError {
  const { workspace, path } = placeOf(uri);
  try {
    return workspace.fileAt(path);
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const id = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === id);
}
