import type { Span } from '../../text/span';
import { type Cursor, spanOf, SyntaxFault } from './cursor';
import type { Expression } from './tree';

const likelyMeant = new Map([
  ['&', '&&'],
  ['|', '||'],
  ['=', '=='],
  ['and', '&&'],
  ['or', '||'],
]);

/** go-tagexpr stops where it finds no operator, and reports nothing. */
export function droppedText(cursor: Cursor): SyntaxFault {
  const rest = cursor.text.slice(cursor.at).trimEnd();
  const meant = likelyMeant.get(/^(?:\w+|.)/s.exec(rest)?.[0] ?? '');
  const advice = meant ? `; did you mean ${meant}?` : '';
  return new SyntaxFault(
    `go-tagexpr silently drops this text, since no operator comes before it${advice}`,
    spanOf(cursor, cursor.at, cursor.at + rest.length),
  );
}

export function missingOperand(cursor: Cursor): SyntaxFault {
  const found = String.fromCodePoint(cursor.text.codePointAt(cursor.at)!);
  const advice = found === '"' ? '; strings take single quotes' : '';
  return new SyntaxFault(
    `A value must come here, not ${found}${advice}`,
    spanOf(cursor, cursor.at, cursor.at + found.length),
  );
}

export function checkDivisor(divisor: Expression): void {
  const signed = divisor.kind === 'prefix' && !divisor.operator.startsWith('!');
  const number = signed ? divisor.operand : divisor;
  if (number.kind !== 'literal' || typeof number.value !== 'number') return;
  if (number.value > 0 && number.value < 1) {
    throw new SyntaxFault('% cuts this divisor down to 0, so go-tagexpr panics', divisor.span);
  }
}

/** Three functions are part of the grammar. Any other may be registered with any arguments. */
export function checkCall(name: string, list: readonly Expression[], span: Span): void {
  if (name === 'range' && list.length !== 2) {
    throw new SyntaxFault('range takes a collection and an expression', span);
  }
  if (name !== 'regexp' && name !== 'sprintf') return;
  const first = list[0]!;
  if (first.kind !== 'literal' || typeof first.value !== 'string') {
    const what = name === 'regexp' ? 'pattern' : 'format';
    const where = first.kind === 'empty' ? span : first.span;
    throw new SyntaxFault(`${name} needs its ${what} first, as one quoted string`, where);
  }
  if (name === 'sprintf') return;
  if (list.length > 2) throw new SyntaxFault('regexp takes a pattern and at most one value', span);
  if (looksAround(first.value)) {
    throw new SyntaxFault('Go regular expressions cannot look ahead or behind', first.span);
  }
}

function looksAround(pattern: string): boolean {
  const quotedOrClass = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]?/gs;
  return /\(\?<?[=!]/.test(pattern.replace(quotedOrClass, '_'));
}
