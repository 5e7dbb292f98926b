import { textOf, type Span } from '../../text/span';
import type { Item, ItemValue, ParsedValue, ValueError } from './model';
import { itemAt, split, typed, whole } from './pieces';

/** The rules of go-playground/validator: `,` is "and", `|` is "or", and nothing is trimmed. */
export function parseRules(value: string): ParsedValue {
  const items: Item[] = [];
  const errors: ValueError[] = [];
  if (value === '' || value === '-') return { items, errors };
  for (const group of split(value, whole(value), ',')) {
    for (const span of split(value, group, '|')) {
      const rule = itemAt(value, span, /=/, decode);
      if (rule.name === '') {
        errors.push({ message: 'missing rule, so the validator panics', span });
      }
      items.push({
        ...rule,
        values: rule.parameter ? words(value, rule.parameter.span) : [],
        ...(span.start > group.start && { alternative: true }),
      });
    }
  }
  return { items, errors };
}

const waivers = new Set(['omitempty', 'omitnil', 'omitzero']);

/** Whether it lets an empty value past the rules after it, under any key with this syntax. */
export function isWaiver(rule: string): boolean {
  return waivers.has(rule);
}

function decode(text: string): string {
  return text.replaceAll('0x2C', ',').replaceAll('0x7C', '|');
}

/** How `oneof` and the rules that list fields read a parameter: `a 'two words' 3`. */
function words(value: string, parameter: Span): ItemValue[] {
  return Array.from(textOf(value, parameter).matchAll(/'[^']*'|\S+/g), ({ 0: word, index }) => ({
    value: word.includes("'") ? decode(word.replaceAll("'", '')) : typed(decode(word)),
    span: { start: parameter.start + index, end: parameter.start + index + word.length },
  }));
}
