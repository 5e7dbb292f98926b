import { shown } from '../config/problems';
import type { Context } from '../context';
import type { Struct } from '../go/model';
import { parseBool, parseFloat, parseInteger } from '../tag/literals';
import { findPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { effectiveFields, routeOf } from './effective';

/**
 * What the library behind `key` calls a field; undefined if it does not use it. `field` is a Go
 * name, that of a promoted field too, or a path such as `DB.Host`.
 */
export function nameUnder(
  struct: Struct,
  field: string,
  key: string,
  context: Context,
): string | undefined {
  return effectiveFields(struct, key, context)
    .fields.filter((each) => each.goName === field || routeOf(each) === field)
    .sort((a, b) => a.path.length - b.path.length)[0]?.name;
}

/** Whether the library behind `key` uses a field that is tagged for it, a promoted one included. */
export function hasFieldUnder(struct: Struct, key: string, context: Context): boolean {
  const { fields, nameless } = effectiveFields(struct, key, context);
  return [...fields, ...nameless].some(({ pair }) => pair?.key === key);
}

type Pairs = readonly Pick<Pair, 'key' | 'value'>[];

/** A key's value as strconv.ParseBool reads it. Undefined without the key; a RangeError if it is no bool. */
export function readBool(pairs: Pairs, key: string): boolean | undefined {
  return read(pairs, key, parseBool, 'a bool');
}

/** The same for a decimal int64. It is a bigint only where a number would lose digits. */
export function readInteger(pairs: Pairs, key: string): number | bigint | undefined {
  const value = read(pairs, key, (text) => parseInteger(text, 'int64'), 'an int64');
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** The same for strconv.ParseFloat. */
export function readFloat(pairs: Pairs, key: string): number | undefined {
  return read(pairs, key, parseFloat, 'a float64');
}

function read<T>(
  pairs: Pairs,
  key: string,
  parse: (text: string) => T | undefined,
  what: string,
): T | undefined {
  const pair = findPair(pairs, key);
  const value = pair && parse(pair.value);
  if (pair && value === undefined)
    throw new RangeError(`the ${key} value ${shown(pair.value)} is not ${what}`);
  return value;
}
