import type { ParsedValue } from './model';
import { itemAt, split, whole } from './pieces';

/** `flag,key=value,key:value` with no name in front; `\,` is a comma within an item. */
export function parseFlags(value: string): ParsedValue {
  if (value === '') return { items: [], errors: [] };
  const spans = split(value, whole(value), ',', (at) =>
    value.startsWith('\\,', at) ? at + 1 : at,
  );
  const decode = (text: string): string => text.replaceAll('\\,', ',');
  return { items: spans.map((span) => itemAt(value, span, /[=:]/, decode)), errors: [] };
}
