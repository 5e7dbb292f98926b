import type { Item, ItemValue, ParsedValue, Piece, ValueError } from './model';
import { pieceAt, typed } from './pieces';

/** Go's tokens: a string, a character, a name, a number, or any other single character. */
const token =
  /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|`[^`]*`?|[\p{L}_][\p{L}\p{Nd}_]*|0[xXbBoO]\w*|(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\S/gsu;

/** `between(10,20);in("a")`, as mbict/go-tags reads it: each token in parentheses is an argument. */
export function parseCalls(value: string): ParsedValue {
  const items: Item[] = [];
  const errors: ValueError[] = [];
  if (value === '-') return { items, errors };
  const tokens = Array.from(value.matchAll(token), ({ 0: text, index }): Piece => ({
    text,
    span: { start: index, end: index + text.length },
  }));
  for (const { text, span } of tokens) {
    if (/^["'`]/.test(text) && !isClosed(text))
      errors.push({ message: 'missing closing quote', span });
  }

  for (let at = 0; at < tokens.length; at++) {
    const { text: name, span: nameSpan } = tokens[at]!;
    if (isSeparator(name)) {
      const span = { start: nameSpan.start, end: nameSpan.start };
      items.push({ name: '', nameSpan: span, span, values: [] });
      continue;
    }
    const open = tokens[++at];
    if (open?.text === '(') {
      const values: ItemValue[] = [];
      for (at++; at < tokens.length && tokens[at]!.text !== ')'; at++) {
        const { text, span } = tokens[at]!;
        if (text === ';') errors.push({ message: 'unexpected ; inside parentheses', span });
        else if (text !== ',') values.push({ value: argument(text), span });
      }
      const close = tokens[at++]?.span;
      if (!close) errors.push({ message: 'missing closing )', span: open.span });
      const parameter = pieceAt(value, { start: open.span.end, end: close?.start ?? value.length });
      const span = { start: nameSpan.start, end: close?.end ?? value.length };
      items.push({ name, nameSpan, span, parameter, values });
    } else {
      items.push({ name, nameSpan, span: nameSpan, values: [] });
    }
    const next = tokens[at];
    if (next && !isSeparator(next.text)) {
      errors.push({ message: `missing ; or comma before ${next.text}`, span: next.span });
      break;
    }
  }
  return { items, errors };
}

function isSeparator(text: string): boolean {
  return text === ';' || text === ',';
}

function isClosed(quoted: string): boolean {
  const plain = quoted.startsWith('`') ? quoted : quoted.replace(/\\./gs, '');
  return plain.length > 1 && plain.endsWith(quoted[0]!);
}

function argument(text: string): ItemValue['value'] {
  if (!text.startsWith('"') || !isClosed(text)) return typed(text);
  return text.slice(1, -1).replace(/\\([\\"])/g, '$1');
}
