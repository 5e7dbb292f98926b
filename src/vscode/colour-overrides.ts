import * as vscode from 'vscode';
import { colourParts } from '../assist/colours';
import { colours } from '../service/assist/requests';
import { append } from '../util/lists';
import { pause } from '../util/steps';
import { rangeOf, spanOf } from './ranges';
import { onDidChangeConfig, placeOf } from './services';

/** Lines painted beyond the visible ones, so that scrolling shows no flicker. */
const margin = 150;

/** By colour. Decorations draw above the grammar and gopls, and need no change to the user's settings. */
const decorations = new Map<string, vscode.TextEditorDecorationType>();

export function registerColourOverrides(): vscode.Disposable[] {
  const paintAll = (only?: vscode.TextDocument): void => {
    for (const editor of vscode.window.visibleTextEditors)
      if (!only || editor.document === only) void paint(editor);
  };
  paintAll();
  return [
    onDidChangeConfig(() => paintAll()),
    vscode.window.onDidChangeVisibleTextEditors(() => paintAll()),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => void paint(textEditor)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => paintAll(document)),
    vscode.workspace.onDidOpenTextDocument((document) => paintAll(document)),
    new vscode.Disposable(() => decorations.forEach((decoration) => decoration.dispose())),
  ];
}

async function paint(editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  if (document.languageId !== 'go') return;
  // Not in the turn in which the editor takes in a document or a change, which is long enough.
  await pause();
  const { service, path } = placeOf(document.uri);
  const { options } = await service.configFor(path);
  const ranges = new Map(
    [...decorations.keys()].map((colour): [string, vscode.Range[]] => [colour, []]),
  );
  if (colourParts.some((part) => options[`colors.${part}`])) {
    const top = Math.max(0, (editor.visibleRanges[0]?.start.line ?? 0) - margin);
    const bottom = (editor.visibleRanges.at(-1)?.end.line ?? 0) + margin;
    const visible = spanOf(document, new vscode.Range(top, 0, bottom, 0));
    const coloured = await colours(service, path, visible);
    if (!coloured) return;
    for (const { part, span } of coloured) {
      const colour = options[`colors.${part}`];
      if (colour) append(ranges, colour, rangeOf(document, span));
    }
  }
  for (const [colour, where] of ranges) editor.setDecorations(decorationFor(colour), where);
}

function decorationFor(colour: string): vscode.TextEditorDecorationType {
  let decoration = decorations.get(colour);
  if (!decoration) {
    // Theme colour ids have a dot, but for a few such as errorForeground.
    const isThemeColour = /^[a-z]\w*\.|^\w*([Ff]oreground|Border)$/.test(colour);
    decoration = vscode.window.createTextEditorDecorationType({
      color: isThemeColour ? new vscode.ThemeColor(colour) : colour,
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    });
    decorations.set(colour, decoration);
  }
  return decoration;
}
