// A result about the open document that was asked about holds offsets. One that may be about any
// file holds lines and characters, since the editor may not have that file's text.
import type { Note } from '../operations/draft';
import type { TextEdit } from '../text/edits';
import { lineStarts, positionAt } from '../text/lines';
import type { Span } from '../text/span';
import { once } from '../util/once';

/** As editors count: both from 0, in UTF-16 units, and without a byte order mark. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Location {
  readonly path: string;
  readonly range: Range;
}

export interface PlacedNote extends Location {
  readonly message: string;
}

export interface PlacedEdit extends Location {
  readonly text: string;
}

/** Gives a function that turns spans of the text into ranges. */
export function rangesIn(text: string): (span: Span) => Range {
  const starts = once(() => lineStarts(text));
  const position = (offset: number): Position => {
    const { line, column } = positionAt(starts(), offset);
    const bom = line === 1 && text.startsWith('\uFEFF') ? 1 : 0;
    return { line: line - 1, character: Math.max(0, column - 1 - bom) };
  };
  return ({ start, end }) => ({ start: position(start), end: position(end) });
}

export function placeNotes(path: string, text: string, notes: readonly Note[]): PlacedNote[] {
  const rangeOf = rangesIn(text);
  return notes.map(({ span, message }) => ({ path, range: rangeOf(span), message }));
}

export function placeEdits(path: string, text: string, edits: readonly TextEdit[]): PlacedEdit[] {
  const rangeOf = rangesIn(text);
  return edits.map((edit) => ({ path, range: rangeOf(edit), text: edit.text }));
}

/** A note about a whole file, or one of its lines, counted from 1. */
export function noteOnFile(path: string, message: string, line = 1): PlacedNote {
  const start = { line: line - 1, character: 0 };
  return { path, range: { start, end: start }, message };
}
