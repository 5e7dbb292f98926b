import type { TagLiteral } from '../go/model';
import { maxTagLength, parseTag, type LocatedPair } from '../tag/parse';
import { unquote } from '../tag/quote';
import type { Span } from '../text/span';

/** A pair, or as much of one as has been typed. */
export interface Entry {
  readonly key: string;
  readonly keySpan: Span;
  readonly span: Span;
  /** Whether the value's opening quote is there. */
  readonly opened: boolean;
  /** Read as if its closing quote were there. Absent before the opening one, or on a bad escape. */
  readonly pair: LocatedPair | undefined;
}

export interface LooseTag {
  /** Between the literal's own quotes, or up to the end of the line. */
  readonly inside: Span;
  readonly entries: readonly Entry[];
}

const entry = /([^\s:",;]+)(?::(?:(")((?:[^"\\]|\\.)*)("?))?)?/g;
const nextKey = /(?:^| )[^\s:"]+:$/;

/** Reads a tag that is being typed. Unlike `reflect`, it goes on past a fault. */
export function readLoosely({ text, start, end }: TagLiteral): LooseTag | undefined {
  if (text.length > maxTagLength) return undefined;
  const raw = text.startsWith('`');
  const closed = raw ? /.`$/s.test(text) : /^"(?:[^"\\]|\\.)*"$/.test(text);
  const inner = text.slice(1, closed ? -1 : undefined);
  const read = raw ? { value: inner } : unquote(inner);
  if ('faultAt' in read) return undefined;
  const content = read.value;
  const locate = (offset: number): number => start + 1 + (read.offsets?.[offset] ?? offset);

  const entries: Entry[] = [];
  entry.lastIndex = 0;
  for (let match; (match = entry.exec(content));) {
    const { 1: key = '', 2: opening, 4: closing, index: from } = match;
    let value = match[3] ?? '';
    // In `json:"id db:"id"`, the second quote opens the next value and does not close this one.
    const swallowed = closing && /\S/.test(content.charAt(entry.lastIndex)) && nextKey.exec(value);
    if (swallowed) {
      value = value.slice(0, swallowed.index);
      entry.lastIndex = from + key.length + ':"'.length + value.length;
    }
    const to = entry.lastIndex;
    const locateInPair = (offset: number): number => locate(Math.min(from + offset, to));
    entries.push({
      key,
      keySpan: { start: locate(from), end: locate(from + key.length) },
      span: { start: locate(from), end: locate(to) },
      opened: opening !== undefined,
      pair: opening ? parseTag(`${key}:"${value}"`, locateInPair).pairs[0] : undefined,
    });
  }
  return { inside: { start: start + 1, end: closed ? end - 1 : end }, entries };
}
