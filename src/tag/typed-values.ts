import { shown } from '../text/messages';
import { UserError } from '../util/errors';
import { parseBool, parseFloat, parseInteger } from './literals';
import { findPair } from './pairs';
import type { Pair } from './parse';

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
    throw new UserError(`the ${key} value ${shown(pair.value)} is not ${what}`);
  return value;
}
