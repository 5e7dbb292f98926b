import { textOf } from '../../text/span';
import type { Item, ParsedValue, ValueError } from './model';
import { itemAt, split, trimmed, whole } from './pieces';

/** `key;key:value`, where `\;` is a semicolon. Keys are trimmed and of any case; values are not. */
export function parseGorm(value: string): ParsedValue {
  const items: Item[] = [];
  const errors: ValueError[] = [];
  const skip = (at: number): number => (value.startsWith('\\;', at) ? at + 1 : at);
  for (const span of split(value, whole(value), ';', skip)) {
    const item = itemAt(value, span, /:/, (text) => text.replaceAll('\\;', ';'));
    const nameSpan = trimmed(value, item.nameSpan);
    const name = textOf(value, nameSpan);
    if (name !== '') {
      const end = item.parameter ? span.end : nameSpan.end;
      items.push({ ...item, name, nameSpan, span: { start: nameSpan.start, end } });
    } else if (item.parameter) {
      errors.push({ message: 'missing name before the colon, so gorm ignores this setting', span });
    }
  }
  const name = items.findLast(isColumn)?.parameter;
  return { ...(name && { name }), items, errors };
}

export function isColumn(item: Item): boolean {
  return item.name.toLowerCase() === 'column';
}
