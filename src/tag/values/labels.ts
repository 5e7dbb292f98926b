import { textOf } from '../../text/span';
import type { ParsedValue } from './model';
import { itemAt, split, whole } from './pieces';

/** One `label`, `name:value` or `name:v1,v2`. Nothing is quoted or trimmed. */
export function parseLabel(value: string): ParsedValue {
  if (value === '') return { items: [], errors: [] };
  const item = itemAt(value, whole(value), /:/);
  if (!item.parameter) return { items: [item], errors: [] };
  const spans = split(value, item.parameter.span, ',');
  const colon = value.indexOf(':', item.parameter.span.start);
  const message = 'a label may have only one colon';
  return {
    items: [{ ...item, values: spans.map((span) => ({ value: textOf(value, span), span })) }],
    errors: colon < 0 ? [] : [{ message, span: { start: colon, end: colon + 1 } }],
  };
}
