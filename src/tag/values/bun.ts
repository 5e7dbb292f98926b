import { textOf } from '../../text/span';
import type { ParsedValue, ValueError } from './model';
import { itemAt, pieceAt, split, whole } from './pieces';

/** `name,flag,key:value`. Parentheses and double quotes protect commas; the name may be left out. */
export function parseBun(value: string): ParsedValue {
  const errors: ValueError[] = [];
  const spans = split(value, whole(value), ',', (at) => {
    if (value[at] !== '(' && value[at] !== '"') return at;
    const end = value[at] === '(' ? closingParenthesis(value, at) : closingQuote(value, at);
    // An SQL string at the end may hold one, as the range `'(,]'` does.
    if (end === value.length && !isInLastString(value, at)) {
      const message = `unclosed ${value[at]}: bun reads the options after it as part of this one`;
      errors.push({ message, span: { start: at, end } });
    }
    return end;
  });
  const named = !/^[^"]*:/.test(textOf(value, spans[0]!));
  const options = value === '-,' ? [] : spans.slice(named ? 1 : 0);
  const unquote = (text: string): string =>
    /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('\\"', '"') : text;
  return {
    name: pieceAt(value, named ? spans[0]! : { start: 0, end: 0 }),
    items: options.map((span) => itemAt(value, span, /:/, unquote)),
    errors,
  };
}

function isInLastString(value: string, at: number): boolean {
  const start = value.search(/'[^']*'$/);
  return start >= 0 && start < at;
}

function closingParenthesis(value: string, at: number): number {
  for (let depth = 0; at < value.length; at++) {
    if (value[at] === '\\') at++;
    else if (value[at] === '(') depth++;
    else if (value[at] === ')' && --depth === 0) return at;
  }
  return value.length;
}

function closingQuote(value: string, at: number): number {
  for (at++; at < value.length; at++) {
    if (value[at] === '\\') at++;
    else if (value[at] === '"') return at;
  }
  return value.length;
}
