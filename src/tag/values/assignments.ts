import type { Item, ParsedValue, ValueError } from './model';
import { itemAt, split, whole } from './pieces';

/** `a=1 b='two words'`, as dgtk's tagparse reads it: only a space ends an item; no escapes. */
export function parseAssignments(value: string): ParsedValue {
  const items: Item[] = [];
  const errors: ValueError[] = [];
  const spans = split(value, whole(value), ' ', (at) => {
    if (value[at] !== "'") return at;
    const end = value.indexOf("'", at + 1);
    if (end >= 0) return end;
    errors.push({ message: 'missing closing quote', span: { start: at, end: value.length } });
    return value.length;
  });
  const names = new Set<string>();
  for (const span of spans) {
    if (span.start === span.end) continue;
    const item = itemAt(value, span, /=/, unquoted);
    if (!item.parameter) {
      errors.push({ message: `${item.name} needs = and a value`, span });
    } else if (names.has(item.name)) {
      errors.push({ message: `${item.name} is set twice`, span: item.nameSpan });
    }
    names.add(item.name);
    const { parameter } = item;
    const quoted = parameter && value[parameter.span.start] === "'";
    items.push(
      quoted ? { ...item, values: [{ value: parameter.text, span: parameter.span }] } : item,
    );
  }
  return { items, errors };
}

function unquoted(text: string): string {
  let start = 0;
  let end = text.length;
  while (text[start] === "'") start++;
  while (end > start && text[end - 1] === "'") end--;
  return text.slice(start, end);
}
