import * as vscode from 'vscode';
import type { Note } from '../../operations/draft';
import type { EditResult } from '../../operations/run';
import { mostCommonFirst } from '../../util/lists';
import { plain, tellQuietly, warn } from '../messages';
import type { Positions } from '../ranges';

/** A note with the place that it is about. */
export interface PlacedNote {
  readonly uri: vscode.Uri;
  readonly position: vscode.Position;
  readonly message: string;
}

export function placeNotes(
  uri: vscode.Uri,
  positions: Positions,
  notes: readonly Note[],
): PlacedNote[] {
  return notes.map(({ span, message }) => ({
    uri,
    position: positions.positionAt(span.start),
    message,
  }));
}

/** Shows the first note, with a way to it and to the others. */
export function showNotes(notes: readonly PlacedNote[]): void {
  const [first] = notes;
  if (!first) return;
  const more = notes.length > 1 ? ` (And ${notes.length - 1} more.)` : '';
  warn(
    `${placeOf(first)}: ${first.message}${more}`,
    more ? { 'Show All': () => chooseNote(notes) } : { Show: () => reveal(first) },
  );
}

function placeOf({ uri, position }: PlacedNote): string {
  return `${uri.path.replace(/.*\//, '')}:${position.line + 1}:${position.character + 1}`;
}

async function chooseNote(notes: readonly PlacedNote[]): Promise<void> {
  const items = notes.map((note) => ({
    label: plain(placeOf(note)),
    detail: plain(note.message),
    note,
  }));
  const chosen = await vscode.window.showQuickPick(items, {
    matchOnDetail: true,
    placeHolder: 'Go to',
  });
  if (chosen) await reveal(chosen.note);
}

function reveal({ uri, position }: PlacedNote): Thenable<unknown> {
  return vscode.window.showTextDocument(uri, { selection: new vscode.Range(position, position) });
}

/** Says why nothing changed: in the fields' own reasons, or else with `otherwise`. */
export function explainUnchanged(
  { quietNotes }: Pick<EditResult, 'quietNotes'>,
  otherwise: string,
): void {
  const reasons = mostCommonFirst(quietNotes.map(({ message }) => message)).slice(0, 3);
  tellQuietly(
    reasons.length > 0 ? `Nothing to change: the fields are ${reasons.join(', or ')}.` : otherwise,
  );
}
