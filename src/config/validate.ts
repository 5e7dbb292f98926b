import { shown, suggestion } from '../text/messages';
import type { Schema } from './schema';

/** The way to a value inside a JSON document. */
export type Path = readonly (string | number)[];

/** `complaint` follows the name of the value at `path`: "must be true or false". */
export type Report = (path: Path, complaint: string, at?: 'name') => void;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const types: Record<string, { name: string; holds: (value: unknown) => boolean }> = {
  boolean: { name: 'true or false', holds: (value) => typeof value === 'boolean' },
  string: { name: 'a string', holds: (value) => typeof value === 'string' },
  number: { name: 'a number', holds: Number.isFinite },
  integer: { name: 'a whole number', holds: Number.isInteger },
  array: { name: 'a list', holds: Array.isArray },
  object: { name: 'an object', holds: isObject },
};

/** A copy of what is valid in `value`. An object loses its bad members; a list is all or nothing. */
export function validate<T>(
  schema: Schema<T>,
  value: unknown,
  path: Path,
  report: Report,
): T | undefined {
  const choice = schema.anyOf?.find((option) => types[option.type!]!.holds(value));
  if (choice) return validate(choice, value, path, report) as T;
  const complaint = complaintAbout(schema, value);
  if (complaint !== undefined) {
    report(path, complaint);
    return undefined;
  }
  if (Array.isArray(value)) return validList(schema, value, path, report) as T;
  return (isObject(value) ? validMembers(schema, value, path, report) : value) as T;
}

function complaintAbout(schema: Schema, value: unknown): string | undefined {
  const allowed = (schema.anyOf ?? [schema]).flatMap(({ type }) => (type ? types[type]! : []));
  const { minimum = -Infinity, maximum = Infinity, pattern } = schema;
  const refusal = (advice: string): string => `cannot be ${shown(value)}. ${advice}`;
  if (schema.enum && !schema.enum.includes(value as string)) {
    return refusal(suggestion(typeof value === 'string' ? value : '', schema.enum));
  }
  if (allowed.length > 0 && !allowed.some(({ holds }) => holds(value))) {
    return `must be ${allowed.map(({ name }) => name).join(' or ')}, not ${shown(value)}.`;
  }
  if (typeof value === 'number' && value < minimum) return refusal(`The least is ${minimum}.`);
  if (typeof value === 'number' && value > maximum) return refusal(`The most is ${maximum}.`);
  if (typeof value === 'string' && pattern && !new RegExp(pattern, 'u').test(value)) {
    return refusal(schema.patternErrorMessage ?? `It must match ${pattern}.`);
  }
  return undefined;
}

function validList(
  { items, uniqueItems }: Schema,
  list: readonly unknown[],
  path: Path,
  report: Report,
): unknown[] | undefined {
  const valid = Array.from(list, (item, i) => validate(items ?? {}, item, [...path, i], report));
  if (valid.includes(undefined)) return undefined;
  return uniqueItems ? [...new Set(valid)] : valid;
}

function validMembers(
  { properties = {}, propertyNames, additionalProperties }: Schema,
  object: Record<string, unknown>,
  path: Path,
  report: Report,
): Record<string, unknown> {
  const members: [string, unknown][] = [];
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined) continue;
    const schema = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    const badName = propertyNames && complaintAbout(propertyNames, name);
    if (typeof schema !== 'object') {
      report([...path, name], `is unknown. ${suggestion(name, Object.keys(properties))}`, 'name');
    } else if (badName) {
      report([...path, name], `is not a valid name: it ${badName}`, 'name');
    } else {
      const valid = validate(schema, value, [...path, name], report);
      if (valid !== undefined) members.push([name, valid]);
    }
  }
  // Unlike assignment, this makes __proto__ an ordinary member.
  return Object.fromEntries(members);
}
