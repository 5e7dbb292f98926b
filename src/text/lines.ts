import { indexAt } from '../util/sorted';

/** A place in a text. Both count from 1; the column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Where the line's content ends, before any CRLF or LF. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  if (newline < 0) return text.length;
  return newline > offset && text[newline - 1] === '\r' ? newline - 1 : newline;
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** `starts` comes from `lineStarts`, so that many look-ups share one pass over the text. */
export function positionAt(starts: readonly number[], offset: number): Position {
  const index = Math.max(
    0,
    indexAt(starts, offset, (start) => start),
  );
  return { line: index + 1, column: offset - starts[index]! + 1 };
}
