import * as vscode from 'vscode';
import type { Location, PlacedNote } from '../../service/locations';
import { baseName } from '../../util/paths';
import { uriOf } from '../file-system';
import { toRange } from '../ranges';
import { plain, warn } from './messages';

/** Shows the first note, with a way to it and to the others. They are about the file system of `near`. */
export function showNotes(notes: readonly PlacedNote[], near: vscode.Uri): void {
  const [first] = notes;
  if (!first) return;
  const more = notes.length > 1 ? ` (And ${notes.length - 1} more.)` : '';
  warn(
    `${labelOf(first, near)}: ${first.message}${more}`,
    more ? { 'Show All': () => chooseNote(notes, near) } : { Show: () => reveal(first, near) },
  );
}

export function reveal({ path, range: { start } }: Location, near: vscode.Uri): Thenable<unknown> {
  return vscode.window.showTextDocument(uriOf(path, near), {
    selection: toRange({ start, end: start }),
  });
}

function labelOf({ path, range: { start } }: Location, near: vscode.Uri): string {
  return `${baseName(uriOf(path, near).path)}:${start.line + 1}:${start.character + 1}`;
}

async function chooseNote(notes: readonly PlacedNote[], near: vscode.Uri): Promise<void> {
  const items = notes.map((note) => ({
    label: plain(labelOf(note, near)),
    detail: plain(note.message),
    note,
  }));
  const chosen = await vscode.window.showQuickPick(items, {
    matchOnDetail: true,
    placeHolder: 'Go to',
  });
  if (chosen) await reveal(chosen.note, near);
}
