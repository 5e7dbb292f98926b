import { parseFloat, parseFloatOrInfinity } from '../../tag/literals';
import { print } from './print';
import { anySlice, contentOf, isObject, panic, type Stored, type Value } from './values';

/** Collections are false, however full, but for a `[]any` in which every item is true. */
export function isTruthy(value: Stored): boolean {
  if (!isObject(value)) return value !== null && value !== false && value !== 0 && value !== '';
  if (value.kind === 'slice' && value.type === anySlice) return value.items.every(isTruthy);
  if (contentOf(value) === null) throw panic('a nil pointer is used as a condition');
  return false;
}

/** A number, or a string that spells one. */
export function toNumber(value: Value): number | undefined {
  const content = contentOf(value);
  if (typeof content === 'string') return parseFloat(content);
  return typeof content === 'number' ? content : undefined;
}

/** In arithmetic go-tagexpr ignores the error of a string, so `'1e999'` is infinite and `'x'` is 0. */
export function toOperand(value: Value): number {
  const content = contentOf(value);
  return (typeof content === 'string' ? parseFloatOrInfinity(content) : toNumber(value)) ?? 0;
}

/** The printed form, which nil lacks. */
export function toText(value: Value): string | undefined {
  if (value === null) return undefined;
  // go-tagexpr follows the pointer that an error is, and so prints the struct behind it.
  if (isObject(value) && value.kind === 'error') return `{${value.message}}`;
  return print(contentOf(value));
}

/** Go's conversion to int64. What is out of range depends on the processor; this is amd64's way. */
export function toInt64(value: number): bigint {
  return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : -(2n ** 63n);
}
