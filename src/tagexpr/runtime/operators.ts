import type { Operator } from '../syntax/tree';
import { toInt64, toNumber, toOperand, toText } from './coerce';
import { checkLength } from './print';
import {
  compareStrings,
  contentOf,
  isObject,
  panic,
  type Stored,
  typeName,
  type Value,
} from './values';

/** The operators that look at both sides. The type of the left side decides what they do. */
export function operate(
  operator: Exclude<Operator, '&&' | '||'>,
  left: Value,
  right: Value,
): Value {
  switch (operator) {
    case '+':
      return add(left, right);
    case '-':
      return toOperand(left) - toOperand(right);
    case '*':
      return toOperand(left) * toOperand(right);
    case '/':
      return toOperand(left) / toOperand(right);
    case '%':
      return remainder(toInt64(toOperand(left)), toInt64(toOperand(right)));
    case '==':
      return isEqual(left, right);
    case '!=':
      return !isEqual(left, right);
    case '<':
      return compare(left, right) < 0;
    case '<=':
      return compare(left, right) <= 0;
    case '>':
      return compare(left, right) > 0;
    case '>=':
      return compare(left, right) >= 0;
  }
}

function add(left: Value, right: Value): Value {
  const content = contentOf(left);
  if (typeof content === 'number') return content + toOperand(right);
  if (typeof content !== 'string') return left;
  const text = content + (toText(right) ?? '');
  checkLength(text.length);
  return text;
}

function remainder(dividend: bigint, divisor: bigint): number {
  if (divisor === 0n) throw panic('% cuts its divisor down to 0');
  return Number(dividend % divisor);
}

/** Negative, zero or positive; NaN if the two have no order. */
function compare(left: Value, right: Value): number {
  const content = contentOf(left);
  if (typeof content === 'number') {
    const number = toNumber(right);
    if (number === undefined) return NaN;
    return content === number ? 0 : content - number;
  }
  if (typeof content !== 'string') return NaN;
  const text = toText(right);
  return text === undefined ? NaN : compareStrings(content, text);
}

function isEqual(left: Value, right: Value): boolean {
  if (left === null || right === null) return isIdentical(left, right);
  return isIdentical(left, right) || compare(left, right) === 0;
}

/** Go's == on two interface values. */
export function isIdentical(a: Stored, b: Stored): boolean {
  // No pointer equals nil, whatever it points to.
  if ((a === null || b === null) && typeName(a ?? b).startsWith('*')) return false;
  contentOf(a);
  contentOf(b);
  if (!isObject(a) || !isObject(b)) return a === b;
  if (a.type !== b.type) return false;
  if (a.kind === 'slice' || a.kind === 'map') throw panic(`two ${a.type} cannot be compared`);
  if (a.kind === 'number' && b.kind === 'number') return a.value === b.value;
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return a === b || (a.target ?? b.target) === null;
  if (a.kind === 'error') return a === b;
  if (!isComparable(a)) throw panic(`two ${a.type} cannot be compared`);
  const others = partsOf(b);
  return partsOf(a).every((part, i) => isIdentical(part, others[i]!));
}

function partsOf(value: Stored): readonly Stored[] {
  if (!isObject(value)) return [];
  if (value.kind === 'struct') return [...value.fields.values()];
  return value.kind === 'array' ? value.items : [];
}

function isComparable(value: Stored): boolean {
  if (isObject(value) && (value.kind === 'slice' || value.kind === 'map')) return false;
  return partsOf(value).every(isComparable);
}
