// golangci-lint reads its file loosely, and it is not ours to judge: what has the wrong shape is
// taken as unset.
import { key } from './definition';
import { isObject, validate } from './validate';

export function member(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce(
    (at, name) => (isObject(at) && Object.hasOwn(at, name) ? at[name] : undefined),
    value,
  );
}

export function entries(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

export function items(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A list, or one string with commas. */
export function strings(value: unknown): string[] {
  const list = typeof value === 'string' ? value.split(',') : items(value);
  return list.filter((item): item is string => typeof item === 'string' && item !== '');
}

export function isKey(name: string): boolean {
  return validate(key, name, [], () => {}) !== undefined;
}

export function isOn(value: unknown, unset = false): boolean {
  if (value === undefined || value === null) return unset;
  return (
    value === true || value === 1 || (typeof value === 'string' && /^(true|t|1)$/i.test(value))
  );
}
