import type { Span } from './span';

/** Replaces a span of the original text with `text`. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** Applies edits that are in order, do not overlap and refer to `text`, as all of ours do. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  // `+` would keep every piece in memory until the end, and a huge file has a million.
  const chunks: string[] = [];
  let pieces: string[] = [];
  let done = 0;
  for (const edit of edits) {
    if (edit.start < done || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(
        `The edit at ${edit.start}-${edit.end} is out of order or out of bounds.`,
      );
    }
    if (pieces.push(text.slice(done, edit.start), edit.text) >= 2000) {
      chunks.push(pieces.join(''));
      pieces = [];
    }
    done = edit.end;
  }
  return chunks.concat(pieces, text.slice(done)).join('');
}

/** What a span of the text reads after edits that lie within it. */
export function editedText(text: string, { start, end }: Span, edits: readonly TextEdit[]): string {
  if (edits.length === 0) return text.slice(start, end);
  const inSpan = edits.map((edit) => ({
    start: edit.start - start,
    end: edit.end - start,
    text: edit.text,
  }));
  return applyEdits(text.slice(start, end), inSpan);
}

/** One edit that does what several do. There must be one at least. */
export function joinEdits(text: string, edits: readonly TextEdit[]): TextEdit {
  const span = { start: edits[0]!.start, end: edits.at(-1)!.end };
  return { ...span, text: editedText(text, span, edits) };
}

/** The smallest edit that makes `span` read `replacement`; none if it already does. */
export function smallestEdit(text: string, span: Span, replacement: string): TextEdit | undefined {
  let { start, end } = span;
  let from = 0;
  let to = replacement.length;
  while (start < end && from < to && text.charCodeAt(start) === replacement.charCodeAt(from)) {
    start++;
    from++;
  }
  if (start === end && from === to) return undefined;
  if (from > 0 && splitsCharacter(replacement, from)) {
    start--;
    from--;
  }
  while (start < end && from < to && text.charCodeAt(end - 1) === replacement.charCodeAt(to - 1)) {
    end--;
    to--;
  }
  if (to < replacement.length && (splitsCharacter(replacement, to) || splitsCharacter(text, end))) {
    end++;
    to++;
  }
  return { start, end, text: replacement.slice(from, to) };
}

/** Editors cannot address the middle of a surrogate pair, or of a CRLF. */
function splitsCharacter(text: string, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  return (before >= 0xd800 && before <= 0xdbff) || before === 0x0d;
}

/** Where an offset stands after the edits. Text inserted right at it goes after it. */
export function offsetAfter(edits: readonly TextEdit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (start >= offset) break;
    if (end > offset) return start + shift + Math.min(offset - start, text.length);
    shift += text.length - (end - start);
  }
  return offset + shift;
}
