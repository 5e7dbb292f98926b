import { smallestEdit, type TextEdit } from '../../text/edits';
import type { Span } from '../../text/span';
import type { Gap } from './columns';

/** What a span is to read, before the sizes of its gaps are known. */
export interface Part extends Span {
  readonly pieces: readonly (string | Gap)[];
}

/** The smallest edits for parts that are in order. Edits that touch become one. */
export function editsOf(text: string, parts: readonly Part[]): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const part of parts) {
    // Joining gives one flat string, where `+` would keep every piece in memory with the edit.
    const replacement = part.pieces
      .map((piece) => (typeof piece === 'string' ? piece : ' '.repeat(piece.size)))
      .join('');
    const edit = smallestEdit(text, part, replacement);
    if (!edit) continue;
    const last = edits.at(-1);
    if (last?.end === edit.start)
      edits[edits.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else edits.push(edit);
  }
  return edits;
}

/** Parts that turn one literal into another around the words that they share, so a cursor in those stays put. */
export function literalParts(old: Span & { readonly text: string }, literal: string): Part[] {
  if (literal === old.text) return [];
  if (literal.startsWith(old.text.slice(0, -1)))
    return [{ start: old.start, end: old.end, pieces: [literal] }];
  const parts: Part[] = [];
  const word = /[^ `]+/g;
  let oldWords = [...old.text.matchAll(word)];
  let oldDone = 0;
  let done = 0;
  for (const { 0: text, index } of literal.matchAll(word)) {
    const found = oldWords.slice(0, 8).findIndex((each) => each[0] === text);
    if (found < 0) continue;
    const anchor = oldWords[found]!.index;
    parts.push({
      start: old.start + oldDone,
      end: old.start + anchor,
      pieces: [literal.slice(done, index)],
    });
    oldWords = oldWords.slice(found + 1);
    oldDone = anchor + text.length;
    done = index + text.length;
  }
  return [...parts, { start: old.start + oldDone, end: old.end, pieces: [literal.slice(done)] }];
}
