import type { Span } from '../../text/span';
import {
  atEnd,
  type Cursor,
  cursorOn,
  skipSpace,
  spanOf,
  SyntaxFault,
  take,
  takeEnclosed,
} from './cursor';
import { readExpression } from './grammar';
import type { Expression } from './tree';

/** The name of an expression that is given none. */
export const defaultName = '@';

export interface ExpressionItem {
  readonly name: string;
  /** Absent if no name is written. */
  readonly nameSpan?: Span;
  /** Name and expression, with the braces of version 1 but without the `;` of version 2. */
  readonly span: Span;
  /** Absent if it has an error. */
  readonly expression?: Expression;
}

export interface ExpressionError {
  readonly message: string;
  readonly span: Span;
}

export interface ParsedExpressions {
  readonly items: ExpressionItem[];
  readonly errors: ExpressionError[];
}

/**
 * Reads a go-tagexpr tag value: `expr; name:expr` of version 2, or `{@:expr}{name:expr}` of
 * version 1. The values `-` and `?` are instructions, and have no items.
 */
export function parseExpressions(value: string): ParsedExpressions {
  const parsed: ParsedExpressions = { items: [], errors: [] };
  if (value === '-' || value === '?') return parsed;
  const cursor = cursorOn(value, { start: 0, end: value.trimEnd().length });
  skipSpace(cursor);
  if (cursor.text[cursor.at] === '{') readBlocks(cursor, parsed);
  else readList(cursor, parsed);

  const names = new Set<string>();
  for (const { name, nameSpan, span } of parsed.items) {
    if (names.has(name)) {
      const message =
        name === defaultName
          ? 'Only one expression may go without a name; join them with &&'
          : `The name ${name} is used twice`;
      parsed.errors.push({ message, span: nameSpan ?? span });
    }
    names.add(name);
  }
  parsed.errors.sort((a, b) => a.span.start - b.span.start);
  return parsed;
}

function readList(cursor: Cursor, parsed: ParsedExpressions): void {
  for (;;) {
    skipSpace(cursor);
    take(cursor, /;*/y);
    if (atEnd(cursor)) return;
    skipSpace(cursor);
    const start = cursor.at;
    skipItem(cursor, parsed.errors);
    const span = { start, end: start + cursor.text.slice(start, cursor.at).trimEnd().length };
    take(cursor, /;/y);
    if (span.end > start) readItem(cursorOn(cursor.text, span), span, /[\w@]*\s*:/y, parsed);
    else parsed.errors.push({ message: 'The expression is empty', span: spanOf(cursor, start) });
  }
}

/** Moves to the next `;` outside quotes. */
function skipItem(cursor: Cursor, errors: ExpressionError[]): void {
  let stringsWithSemicolon = 0;
  while (!atEnd(cursor) && cursor.text[cursor.at] !== ';') {
    const from = cursor.at;
    const piece = take(cursor, /'.*?(?:(?<!\\)'|$)|\\'|./sy)!;
    if (!piece.startsWith("'")) continue;
    if (piece.endsWith("\\\\'") && atEnd(cursor)) {
      const message = "go-tagexpr takes \\' for an escape even after a backslash";
      errors.push({ message, span: spanOf(cursor, from) });
    } else if (piece.includes(';') && ++stringsWithSemicolon === 2) {
      const message = 'go-tagexpr loses count of quotes when two strings of one expression hold ;';
      errors.push({ message, span: spanOf(cursor, from) });
    }
  }
}

function readBlocks(cursor: Cursor, parsed: ParsedExpressions): void {
  for (; !atEnd(cursor); skipSpace(cursor)) {
    const from = cursor.at;
    const opens = cursor.text[from] === '{';
    const block = opens && takeEnclosed(cursor, '}');
    if (!block) {
      const message = opens
        ? 'This { is never closed'
        : 'Only {name:expression} may follow a block';
      parsed.errors.push({ message, span: spanOf(cursor, from, cursor.text.length) });
      return;
    }
    const span = spanOf(cursor, from);
    skipSpace(block);
    if (/^\s*[^\s:'][^:']*:/.test(block.text)) readItem(block, span, /[^:]+:/y, parsed);
    else parsed.errors.push({ message: 'A block must start with a name, as in {@:$>0}', span });
  }
}

function readItem(cursor: Cursor, span: Span, label: RegExp, parsed: ParsedExpressions): void {
  const from = cursor.at;
  const name = take(cursor, label)?.slice(0, -1).trimEnd();
  const item = name
    ? { name, nameSpan: spanOf(cursor, from, from + name.length), span }
    : { name: defaultName, span };
  skipSpace(cursor);
  try {
    if (atEnd(cursor)) throw new SyntaxFault('The expression is empty', span);
    parsed.items.push({ ...item, expression: readExpression(cursor) });
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    parsed.items.push(item);
    parsed.errors.push({ message: fault.message, span: fault.span });
  }
}
