import type * as vscode from 'vscode';
import type { Context } from '../../context';
import { UserError } from '../../util/errors';
import { query } from '../workspace/context';

/**
 * Puts a question to the engine about the document as it is now. There is no answer if the text
 * changes first, as its positions would be stale, or if the file is past a limit.
 */
export async function ask<T>(
  document: vscode.TextDocument,
  question: (context: Context) => T,
): Promise<T | undefined> {
  const { version } = document;
  try {
    return await query(document.uri, (context) =>
      document.version === version ? question(context) : undefined,
    );
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A test that costs no parse, and rules out most of the places in a file. */
export function mayBeInTag(document: vscode.TextDocument, position: vscode.Position): boolean {
  return /[`"]/.test(document.lineAt(position).text.slice(0, position.character));
}
