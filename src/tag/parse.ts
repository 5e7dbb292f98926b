import type { Span } from '../text/span';
import { unquote } from './quote';

/** A `key:"value"`, wherever it comes from. */
export interface Pair {
  readonly key: string;
  /** As `reflect` gives it: with its escapes resolved. */
  readonly value: string;
  /** As written in the tag, escapes included. */
  readonly text: string;
}

/** A pair and its place in the source. */
export interface LocatedPair extends Pair {
  readonly span: Span;
  readonly keySpan: Span;
  /** Between the quotes. */
  readonly valueSpan: Span;
  /** Where escapes make it differ from `valueSpan.start + i`: the source offset of `value[i]`. */
  readonly offsets?: readonly number[];
}

export interface TagError {
  /**
   * `syntax`: no colon after a key, or nothing after the colon. `key`: an empty key. `value`: a
   * missing quote or a bad escape. `separator`: a comma or semicolon between pairs.
   */
  readonly kind: 'syntax' | 'key' | 'value' | 'separator';
  readonly message: string;
  readonly span: Span;
}

export interface Tag {
  /** The string that Go stores: the literal without its own quotes and escapes. */
  readonly content: string;
  /** The pairs that `reflect` can read. Of two with one key it reads the first. */
  readonly pairs: readonly LocatedPair[];
  /** The first fault, if the tag is malformed. */
  readonly error?: TagError;
}

/** Turns an offset in a tag's content into one in the source. */
type Locate = (offset: number) => number;

/** The longest tag that we read. */
export const maxTagLength = 64 * 1024;

/** Reads a raw or double-quoted tag literal, which starts at `start` in its file. */
export function parseLiteral({
  text,
  start,
}: {
  readonly text: string;
  readonly start: number;
}): Tag {
  const refuse = (message: string, from = 0, to = text.length): Tag => ({
    content: text.slice(1),
    pairs: [],
    error: { kind: 'syntax', message, span: { start: start + from, end: start + to } },
  });
  if (text.length > maxTagLength)
    return refuse(`the tag is longer than the limit of ${maxTagLength / 1024} KB`);

  const closed = text.length > 1 && text.endsWith(text[0]!);
  const inner = text.slice(1, closed ? -1 : undefined);
  const read = text[0] === '`' ? { value: inner } : unquote(inner);
  if ('faultAt' in read)
    return refuse(
      'the literal has an invalid escape',
      read.faultAt + 1,
      Math.min(read.faultAt + 3, text.length),
    );
  const tag = parseTag(read.value, (offset) => start + 1 + (read.offsets?.[offset] ?? offset));
  return closed
    ? tag
    : {
        ...tag,
        error: refuse(`the tag has no closing ${text[0] === '`' ? 'backtick' : 'quote'}`).error,
      };
}

/** Reads a tag's content as Go's `reflect.StructTag` does. */
export function parseTag(content: string, locate: Locate = (offset) => offset): Tag {
  const pairs: LocatedPair[] = [];
  let error: TagError | undefined;
  const spanOf = (start: number, end: number): Span => ({
    start: locate(start),
    end: locate(Math.min(end, content.length)),
  });
  const fail = (kind: TagError['kind'], message: string, start: number, end: number): Tag => {
    error ??= { kind, message, span: spanOf(start, end) };
    return { content, pairs, error };
  };

  for (let start = 0; start < content.length;) {
    if (content[start] === ' ') {
      start++;
      continue;
    }
    const colon = endOfKey(content, start);
    const key = content.slice(start, colon);
    if (key[0] === ',' || key[0] === ';')
      return fail(
        'separator',
        `pairs are separated by a space, not by "${key[0]}"`,
        start,
        start + 1,
      );
    if (key === '')
      return fail(
        'key',
        content.charCodeAt(start) < 0x20
          ? 'only spaces may stand before a key'
          : 'a key is missing',
        start,
        start + 1,
      );
    const equals = content[colon] === ':' ? -1 : key.indexOf('=');
    if (equals > 0)
      return fail(
        'syntax',
        `a colon must follow the key ${key.slice(0, equals)}, not "="`,
        start,
        colon,
      );
    if (content[colon] !== ':')
      return fail('syntax', `a colon must follow the key ${key}`, start, colon);
    if (colon + 1 === content.length)
      return fail('syntax', `${key} has no value`, start, colon + 1);
    if (content[colon + 1] === ' ')
      return fail('value', `no space may follow "${key}:"`, colon + 1, colon + 2);
    if (content[colon + 1] !== '"')
      return fail('value', `a double quote must follow "${key}:"`, colon + 1, colon + 2);

    const from = colon + 2;
    const close = closingQuote(content, from);
    if (close < 0)
      return fail('value', `the value of ${key} has no closing quote`, colon + 1, content.length);
    const read = unquote(content.slice(from, close));
    if ('faultAt' in read) {
      // reflect loses this pair alone, and reads on.
      const what = content[from + read.faultAt] === '\n' ? 'a line break' : 'an invalid escape';
      fail(
        'value',
        `the value of ${key} has ${what}`,
        from + read.faultAt,
        from + read.faultAt + 2,
      );
    } else {
      pairs.push({
        key,
        value: read.value,
        text: content.slice(start, close + 1),
        span: spanOf(start, close + 1),
        keySpan: spanOf(start, colon),
        valueSpan: spanOf(from, close),
        offsets: valueOffsets(read.offsets, from, close, locate),
      });
    }
    start = close + 1;
  }
  return { content, pairs, error };
}

function endOfKey(content: string, start: number): number {
  let at = start;
  for (; at < content.length; at++) {
    const code = content.charCodeAt(at);
    if (code <= 0x20 || code === 0x3a || code === 0x22 || code === 0x7f) break;
  }
  return at;
}

function closingQuote(content: string, from: number): number {
  for (let at = from; at < content.length; at++) {
    if (content[at] === '"') return at;
    if (content[at] === '\\') at++;
  }
  return -1;
}

function valueOffsets(
  inValue: readonly number[] | undefined,
  from: number,
  to: number,
  locate: Locate,
): number[] | undefined {
  if (!inValue && locate(to) - locate(from) === to - from) return undefined;
  const offsets = inValue ?? Array.from({ length: to - from + 1 }, (_, i) => i);
  return offsets.map((offset) => locate(from + offset));
}

/** Turns a span of a pair's value, as the value parsers give it, into a span of the source. */
export function spanInSource({ valueSpan, offsets }: LocatedPair, { start, end }: Span): Span {
  const locate = (offset: number): number =>
    offsets?.[offset] ?? Math.min(valueSpan.start + offset, valueSpan.end);
  return { start: locate(start), end: locate(end) };
}
