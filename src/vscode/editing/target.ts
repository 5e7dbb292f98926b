import * as vscode from 'vscode';
import { declarationAt, type GoFile } from '../../go/file';
import { structsOf } from '../../go/structs';
import type { Offer } from '../../operations/offers';
import { selectAll, selectAt, selectStructs, type Selection } from '../../operations/selection';
import { spanOf } from '../ranges';
import { offsetNow } from '../workspace/history';

/** What a command acts on. It selects anew each time, as the text may change while a prompt is open. */
export interface EditTarget {
  readonly editor: vscode.TextEditor;
  readonly select: (file: GoFile) => Selection;
  /** What to say if it selects nothing. */
  readonly missing: string;
}

export function cursorTarget(editor: vscode.TextEditor): EditTarget {
  return {
    editor,
    select: (file) =>
      selectAt(
        file,
        editor.selections.map((selection) => spanOf(editor.document, selection)),
      ),
    missing: 'Put the cursor in a struct, or select some of its fields.',
  };
}

export function fileTarget(editor: vscode.TextEditor): EditTarget {
  return { editor, select: selectAll, missing: 'This file has no structs.' };
}

/** The struct that a lens was drawn above. */
export interface Anchor extends Pick<Offer, 'keyword' | 'name'> {
  readonly uri: string;
  readonly version: number;
}

export async function anchorTarget({ uri, version, keyword, name }: Anchor): Promise<EditTarget> {
  const isTheOne = (editor: vscode.TextEditor | undefined): boolean =>
    editor?.document.uri.toString() === uri;
  const editor =
    [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(isTheOne) ??
    (await vscode.window.showTextDocument(vscode.Uri.parse(uri)));
  const select = (file: GoFile): Selection => {
    const offset = offsetNow(editor.document, version, keyword);
    if (offset !== undefined) {
      return selectStructs(
        structsOf(declarationAt(file, offset)!).filter(({ span }) => span.start === offset),
      );
    }
    // The text was replaced wholesale, as by a checkout. A name will do if only one struct has it.
    const named = file.declarations
      .flatMap(structsOf)
      .filter((struct) => name !== undefined && struct.name === name);
    return selectStructs(named.length === 1 ? named : []);
  };
  return { editor, select, missing: 'That struct is no longer there.' };
}
