import type { ParsedValue } from './model';
import { itemAt, pieceAt, split, whole } from './pieces';

/** `name,flag,key=value,key:value`. A stray comma gives an item with an empty name. */
export function parseOptions(value: string): ParsedValue {
  const [name, ...options] = split(value, whole(value), ',', (at) => quoteEnd(value, at));
  return {
    name: pieceAt(value, name!),
    // The comma of `-,` is how the name "-" is spelt.
    items: value === '-,' ? [] : options.map((span) => itemAt(value, span, /[=:]/)),
    errors: [],
  };
}

const quoted = /'(?:[^'\\]|\\.){0,200}'(?=,|$)/y;

/** json/v2 and msgpack let single quotes protect the commas of a whole name or parameter. */
function quoteEnd(value: string, at: number): number {
  if (value[at] !== "'" || (at > 0 && value[at - 1] !== ':')) return at;
  quoted.lastIndex = at;
  return quoted.test(value) ? quoted.lastIndex - 1 : at;
}
