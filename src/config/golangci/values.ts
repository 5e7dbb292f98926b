// golangci-lint reads its file loosely, and it is not ours to judge: what has the wrong shape is
// taken as unset. Its keys ignore case, `a.b: 1` means `a: {b: 1}`, and an empty value is no value.
import { key } from '../definition';
import { isObject, validate } from '../validate';

/** `path` is in lower case. */
export function member(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce((at, name) => entries(at).find(([each]) => each === name)?.[1], value);
}

export function entries(value: unknown): [string, unknown][] {
  const found = new Map<string, unknown>();
  for (const [written, own] of isObject(value) ? Object.entries(value) : []) {
    if (own === null) continue;
    const [name = '', ...rest] = written.toLowerCase().split('.');
    const [before, next] = [found.get(name), rest.length > 0 ? { [rest.join('.')]: own } : own];
    found.set(name, isObject(before) && isObject(next) ? { ...before, ...next } : next);
  }
  return [...found];
}

export function isVersion2(config: unknown): boolean {
  return Number(member(config, 'version')) === 2;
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
