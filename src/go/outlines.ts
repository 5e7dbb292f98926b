import type { Span } from '../text/span';
import { closeBracket, isOpener, type Bracket } from './brackets';
import { readHead, type Head } from './head';
import { nextMark, skipBlanks, structKeywordBefore } from './lexer';

/** Where a struct stands in its declaration's text, known before its fields are parsed. */
export interface Outline extends Head {
  readonly keyword: number;
  readonly body: { readonly start: number; end: number };
  closed: boolean;
  readonly nested: Outline[];
}

interface Frame extends Bracket {
  /** Where the current statement, field or parameter list began. */
  statementStart: number;
  readonly isTypeGroup: boolean;
  /** The struct whose body this bracket is. */
  readonly opens?: Outline;
  /** The innermost struct around it, itself included. */
  readonly struct?: Outline;
}

/** No field starts with these, so a struct that is still open here lacks its closing brace. */
const statementKeyword = /(?:type|var|const|func|import|return|if|for|switch|select|go|defer)[ (]/y;

/** The outermost structs of a declaration. */
export function findOutlines(text: string): Outline[] {
  const outermost: Outline[] = [];
  const root: Frame = { char: '', statementStart: 0, isTypeGroup: false };
  const open: Frame[] = [];

  for (let at = nextMark(text, 0); at < text.length; at = nextMark(text, at + 1)) {
    const char = text[at]!;
    const frame = open.at(-1) ?? root;
    if (char === '\n' || char === ';') {
      if (frame.opens && startsStatement(text, at + 1)) open.pop()!.opens!.body.end = at + 1;
      if (!text.endsWith('struct', at)) (open.at(-1) ?? root).statementStart = at + 1;
    } else if (isOpener(char)) {
      const inner = enter(text, at, frame);
      if (inner.opens) (frame.struct?.nested ?? outermost).push(inner.opens);
      open.push(inner);
    } else {
      const struct = closeBracket(open, char)?.opens;
      if (!struct) continue;
      struct.body.end = at;
      struct.closed = true;
    }
  }
  return outermost;
}

function enter(text: string, at: number, outer: Frame): Frame {
  const char = text[at]!;
  const keyword = char === '{' ? structKeywordBefore(text, at) : -1;
  const opens = keyword < 0 ? undefined : openOutline(text, keyword, at, outer);
  const lead =
    char === '(' && at - outer.statementStart < 80 ? text.slice(outer.statementStart, at) : '';
  return {
    char,
    statementStart: at + 1,
    isTypeGroup: lead.trim() === 'type',
    opens,
    struct: opens ?? outer.struct,
  };
}

function openOutline(text: string, keyword: number, brace: number, outer: Frame): Outline {
  const lead = { start: Math.min(outer.statementStart, keyword), end: keyword };
  const { headStart, name, defined } = readHead(text, lead, outer.isTypeGroup);
  const body = { start: brace + 1, end: text.length };
  return { headStart, name, defined, keyword, body, closed: false, nested: [] };
}

function startsStatement(text: string, at: number): boolean {
  statementKeyword.lastIndex = skipBlanks(text, at);
  return statementKeyword.test(text);
}

export function outlineSpan({ keyword, body, closed }: Outline): Span {
  return { start: keyword, end: closed ? body.end + 1 : body.end };
}

/** `span` of the text with the bodies of `structs` blanked, so that it parses whatever they hold. */
export function withoutBodies(text: string, span: Span, structs: readonly Outline[]): string {
  let result = '';
  let done = span.start;
  for (const { body } of structs) {
    const end = Math.min(body.end, span.end);
    result += text.slice(done, body.start) + ' '.repeat(end - body.start);
    done = end;
  }
  return result + text.slice(done, span.end);
}
