import * as vscode from 'vscode';

interface Change {
  /** The version that it led to. */
  readonly version: number;
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
}

/** Enough for all the typing between a lens being drawn and clicked. */
const maxHistoryLength = 2000;

const histories = new WeakMap<vscode.TextDocument, Change[]>();

export function watchHistory(): vscode.Disposable[] {
  return [
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.languageId !== 'go') return;
      const history = histories.get(document) ?? [];
      for (const { rangeOffset, rangeLength, text } of contentChanges) {
        history.push({
          version: document.version,
          start: rangeOffset,
          removed: rangeLength,
          inserted: text.length,
        });
      }
      histories.set(
        document,
        history.length > 2 * maxHistoryLength ? history.slice(-maxHistoryLength) : history,
      );
    }),
  ];
}

/** Where the character at `offset` of an earlier version is now; undefined if it is gone, or too long ago. */
export function offsetNow(
  document: vscode.TextDocument,
  version: number,
  offset: number,
): number | undefined {
  const history = histories.get(document) ?? [];
  if (history.length >= maxHistoryLength && history[0]!.version > version) return undefined;
  let now = offset;
  for (const change of history) {
    if (change.version <= version || change.start > now) continue;
    if (change.start + change.removed > now) return undefined;
    now += change.inserted - change.removed;
  }
  return now;
}
