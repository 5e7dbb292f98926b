import { tagOf } from '../../../context';
import type { Field } from '../../../go/model';
import type { KeyInfo } from '../../../keys/lookup';
import { findPair } from '../../../tag/pairs';
import { parseValue } from '../../../tag/values/parse';

/** The value that the tag suggests for a field: an example, or else its default. */
export function exampleOf(field: Field, info: KeyInfo | undefined): string | undefined {
  const { pairs } = tagOf(field);
  const schema = parseValue(findPair(pairs, 'jsonschema')?.value ?? '', 'flags').items;
  const given = (key: string): string | undefined =>
    findPair(pairs, key)?.value ?? schema.find(({ name }) => name === key)?.parameter?.text;
  const own = info?.companions?.default;
  const fallback = given('default');
  // A template that is used as it stands must not override the program's own default.
  return (own && given(own)) ?? given('example') ?? (fallback === '-' ? undefined : fallback);
}

/** The elements of `a,b` or `["a","b"]`. */
export function elementsOf(example: string): string[] {
  const json = parsed(example);
  if (Array.isArray(json)) return json.map(asExample);
  return example === '' ? [] : example.split(',');
}

/** The entries of `k:v,k2:v2` or `{"k":"v"}`. */
export function entriesOf(example: string): Map<string, string> {
  const json = parsed(example);
  if (json && !Array.isArray(json))
    return new Map(Object.entries(json).map(([key, value]) => [key, asExample(value)]));
  const entries = example.split(',').map((entry) => /^([^:]*):(.*)$/s.exec(entry));
  return new Map(entries.flatMap((match) => (match ? [[match[1]!, match[2]!]] : [])));
}

function parsed(example: string): object | undefined {
  // Printing a value recurses, so one that might be nested thousands deep is not read.
  if (!/^\s*[[{]/.test(example) || example.length > 2000) return undefined;
  try {
    return JSON.parse(example) as object;
  } catch {
    return undefined;
  }
}

function asExample(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
