import { lineEnd } from '../text/lines';
import type { Span } from '../text/span';
import { closeBracket, isOpener, type Bracket } from './brackets';
import { endOfText, nextMark, skipTrivia } from './lexer';
import type { Field, Struct } from './model';
import { readFields } from './read-fields';

type Body = Pick<Struct, 'fields' | 'unreadable'>;

/**
 * Reads a body that has a syntax error one field at a time, as tree-sitter's own recovery would let
 * the error swallow its neighbours. The arguments are those of `readFields`.
 */
export function recoverFields(body: string, start: number, nested: readonly Struct[]): Body {
  const fields: Field[] = [];
  const unreadable: Span[] = [];
  const waiting = nested.toReversed();
  let swallowedUntil = 0;

  for (const piece of fieldPieces(body)) {
    const span = { start: start + piece.start, end: start + piece.end };
    const text = body.slice(piece.start, piece.end);
    const own: Struct[] = [];
    while ((waiting.at(-1)?.span.start ?? Infinity) < span.end) own.push(waiting.pop()!);

    const found = readFields(text, span.start, own) ?? readUpToTag(text, span.start, own);
    if (!found) unreadable.push({ start: span.start, end: span.start + text.trimEnd().length });
    for (const field of found ?? []) {
      fields.push(piece.start < swallowedUntil ? { ...field, broken: true } : field);
      if (!field.tag || !/^`[^`]*$/.test(field.tag.text)) continue;
      // To Go, all up to the next backtick is inside this tag.
      const next = body.indexOf('`', piece.end);
      swallowedUntil = next < 0 ? body.length : lineEnd(body, next);
    }
  }
  return { fields, unreadable };
}

/** A field whose tag is unclosed, or is followed by something that does not belong there. */
function readUpToTag(text: string, start: number, nested: readonly Struct[]): Field[] | undefined {
  const quote = text.search(/[`"]/);
  const field = quote > 0 ? readFields(text.slice(0, quote), start, nested)?.[0] : undefined;
  if (!field || text.slice(field.span.end - start, quote).trim() !== '') return undefined;
  const end = endOfText(text, quote);
  const tag = { start: start + quote, end: start + end, text: text.slice(quote, end) };
  return [{ ...field, span: { start: field.span.start, end: tag.end }, tag, broken: true }];
}

/** Cuts at each semicolon and line break, but for those after a comma or in brackets that close. */
function fieldPieces(body: string): Span[] {
  const open: (Bracket & { readonly cutsBefore: number })[] = [];
  const cuts: number[] = [];
  for (let at = nextMark(body, 0); at < body.length; at = nextMark(body, at + 1)) {
    const char = body[at]!;
    if (char === ';' || char === '\n') {
      if (!/^[^`"]*,\s*$/.test(body.slice(cuts.at(-1) ?? 0, at).slice(-80))) cuts.push(at);
    } else if (isOpener(char)) open.push({ char, cutsBefore: cuts.length });
    else cuts.length = closeBracket(open, char)?.cutsBefore ?? cuts.length;
  }
  return [...cuts, body.length].flatMap((end, i) => {
    const from = (cuts[i - 1] ?? -1) + 1;
    const start = from + skipTrivia(body.slice(from, end), 0);
    return start < end ? { start, end } : [];
  });
}
