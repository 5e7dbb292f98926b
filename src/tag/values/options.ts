import type { Item, ParsedValue } from './model';
import { itemAt, pieceAt, split, whole } from './pieces';

/** `name,flag,key=value,key:value`. A stray comma gives an item with an empty name. */
export function parseOptions(value: string): ParsedValue {
  const skip = /['[\\]/.test(value) ? (at: number): number => protectedEnd(value, at) : undefined;
  const spans = split(value, whole(value), ',', skip);
  const items: Item[] = [];
  // The comma of `-,` is how the name "-" is spelt.
  if (value !== '-,')
    for (let i = 1; i < spans.length; i++) items.push(itemAt(value, spans[i]!, assigning));
  return { name: pieceAt(value, spans[0]!), items, errors: [] };
}

const assigning = /[=:]/;
const quoted = /'(?:[^'\\]|\\.){0,200}'(?=,|$)/y;
const bracketed = /\[[^\]]{0,1000}\](?=,|$)/y;

/**
 * json/v2 and msgpack let single quotes protect the commas of a whole name or parameter, and
 * go-zero lets brackets protect those of a list, as in `options=[a,b]`. go-envconfig takes
 * `delimiter=\,` for a comma.
 */
function protectedEnd(value: string, at: number): number {
  if (value[at] === '\\' && value[at - 1] === '=' && value[at + 1] === ',') return at + 1;
  const isQuote = value[at] === "'" && (at === 0 || value[at - 1] === ':');
  if (!isQuote && (value[at] !== '[' || value[at - 1] !== '=')) return at;
  const pattern = isQuote ? quoted : bracketed;
  pattern.lastIndex = at;
  return pattern.test(value) ? pattern.lastIndex - 1 : at;
}
