import { textOf, type Span } from '../../text/span';
import type { Item, Literal, Piece } from './model';

export function whole(value: string): Span {
  return { start: 0, end: value.length };
}

export function pieceAt(value: string, span: Span): Piece {
  return { text: textOf(value, span), span };
}

/**
 * The stretches between separators, empty ones included. Where a quote or an escape starts at
 * `at`, `skip` gives the offset of its last character; otherwise it gives `at`.
 */
export function split(
  value: string,
  within: Span,
  separator: string,
  skip?: (at: number) => number,
): Span[] {
  const spans: Span[] = [];
  let { start } = within;
  for (let at = start; at < within.end; at++) {
    if (value[at] === separator) {
      spans.push({ start, end: at });
      start = at + 1;
    } else if (skip) {
      at = skip(at);
    }
  }
  spans.push({ start, end: within.end });
  return spans;
}

export function trimmed(value: string, span: Span): Span {
  const text = textOf(value, span).trimStart();
  const start = span.end - text.length;
  return { start, end: start + text.trimEnd().length };
}

/** Reads `name`, or `name=parameter` cut at the first match of `separator`. */
export function itemAt(
  value: string,
  span: Span,
  separator: RegExp,
  decode: (text: string) => string = (text) => text,
): Item {
  const text = textOf(value, span);
  const cut = text.search(separator);
  if (cut < 0) return { name: text, nameSpan: span, span, values: [] };
  const parameter = {
    text: decode(text.slice(cut + 1)),
    span: { start: span.start + cut + 1, end: span.end },
  };
  return {
    name: text.slice(0, cut),
    nameSpan: { start: span.start, end: span.start + cut },
    span,
    parameter,
    values: [{ value: typed(parameter.text), span: parameter.span }],
  };
}

/** A decimal number as a number, and anything else as it is. */
export function typed(text: string): Literal {
  if (/^-?(0|[1-9]\d{0,19})$/.test(text)) return integer(text);
  return /^-?(0|[1-9]\d*)\.\d+$/.test(text) ? Number(text) : text;
}

export function integer(digits: string): number | bigint {
  const exact = BigInt(digits);
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
}
