import { parseExpressions } from '../../tagexpr/syntax/parse';
import { textOf } from '../../text/span';
import type { Item, ParsedValue } from './model';
import { pieceAt, trimmed } from './pieces';

/** go-tagexpr's expressions as plain items, each with its source text as the parameter. */
export function parseExpressionItems(value: string): ParsedValue {
  const { items, errors } = parseExpressions(value);
  return {
    items: items.map(({ name, nameSpan, span }): Item => {
      const braces = /^\{.*\}$/s.test(textOf(value, span)) ? 1 : 0;
      const start = nameSpan ? value.indexOf(':', nameSpan.end) + 1 : span.start + braces;
      const parameter = pieceAt(value, trimmed(value, { start, end: span.end - braces }));
      return {
        name,
        nameSpan: nameSpan ?? { start: span.start, end: span.start },
        span,
        parameter,
        values: [{ value: parameter.text, span: parameter.span }],
      };
    }),
    errors,
  };
}
