import type { Span } from '../../text/span';

/**
 * A place in a piece of the tag value. go-tagexpr cuts out what stands between two brackets, drops
 * the backslashes that escape those brackets, and reads the piece anew; so a piece is not a slice.
 */
export interface Cursor {
  readonly text: string;
  /** Where each unit of `text`, and its end, lie in the tag value. */
  readonly offsets: readonly number[];
  /** How many brackets are open around it. */
  readonly depth: number;
  at: number;
}

/** Ends the reading of one expression. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export function cursorOn(value: string, { start, end }: Span): Cursor {
  const offsets = Array.from({ length: end - start + 1 }, (_, i) => start + i);
  return { text: value.slice(start, end), offsets, depth: 0, at: 0 };
}

export function spanOf(cursor: Cursor, from: number, to = cursor.at): Span {
  const start = cursor.offsets[from]!;
  return { start, end: to > from ? cursor.offsets[to - 1]! + 1 : start };
}

/** Consumes what a sticky pattern matches here. */
export function take(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.at;
  const text = pattern.exec(cursor.text)?.[0];
  cursor.at += text?.length ?? 0;
  return text;
}

export function skipSpace(cursor: Cursor): void {
  take(cursor, /\p{White_Space}*/uy);
}

export function atEnd(cursor: Cursor): boolean {
  return cursor.at >= cursor.text.length;
}

/** Consumes from the opening symbol here to its partner, counting those inside quotes as well. */
export function takeEnclosed(cursor: Cursor, close: string): Cursor | undefined {
  const { text } = cursor;
  const open = text[cursor.at];
  const units: string[] = [];
  const offsets: number[] = [];
  let level = 0;
  for (let at = cursor.at + 1; at < text.length; at++) {
    const unit = text[at]!;
    if (unit === open || unit === close) {
      if (text[at - 1] === '\\' && text[at - 2] !== '\\') {
        units.pop();
        offsets.pop();
      } else if (unit !== close) {
        level++;
      } else if (level-- === 0) {
        offsets.push(cursor.offsets[at]!);
        cursor.at = at + 1;
        return { text: units.join(''), offsets, depth: cursor.depth + 1, at: 0 };
      }
    }
    units.push(unit);
    offsets.push(cursor.offsets[at]!);
  }
  return undefined;
}
