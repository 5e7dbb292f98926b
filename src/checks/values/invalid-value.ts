import type { KeyInfo } from '../../keys/lookup';
import {
  parseBool,
  parseFloat,
  parseDuration,
  parseAnyInteger,
  parseInteger,
} from '../../tag/literals';
import { hasOrInherits } from '../../types/methods';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import type { Check, Problem, ValueSubject } from '../check';
import { replaceValue } from '../fixing/changes';
import { typeAt, typePhrase } from '../types';
import { quoted, readerOf } from '../wording';
import { expectedOf } from './expected';

export const invalidValue: Check = {
  code: 'invalid-value',
  severity: 'warning',
  summary: 'A default that the field cannot hold, or a value that its key does not take.',
  description:
    'The library returns an error, or leaves the field zero. A default is read as Go reads it: `0x1f` suits an integer, `300` does not suit a `uint8`, and a `time.Duration` needs a unit.',
  example: ['-Timeout time.Duration `default:"30"`', '+Timeout time.Duration `default:"30s"`'],
  linters: ['revive'],
  *value(subject) {
    const { key, pair } = subject;
    if (!key.value || pair.value === '') return;
    if (key.value.kind === 'literal') {
      if (givesDefault(key, subject)) yield* unfitDefault(subject);
      return;
    }
    const expected = !key.guessed && expectedOf(key.value, pair.value, () => typeAt(subject));
    if (!expected) return;
    const message = `${readerOf(key)} needs ${expected} here, not ${quoted(pair.value)}`;
    yield { span: pair.valueSpan, message };
  },
};

const defaultKeys = new WeakMap<KeyInfo, boolean>();

/** An example shows the field as it is encoded, which need not be as Go holds it. */
function givesDefault(key: KeyInfo, { context }: ValueSubject): boolean {
  if (!defaultKeys.has(key)) {
    const named = context.keys.all().some(({ companions }) => companions?.default === key.key);
    defaultKeys.set(key, named || key.dashSkips === true);
  }
  return defaultKeys.get(key)!;
}

/** With one of these a type reads text in its own way. */
const readers = ['UnmarshalText', 'UnmarshalJSON', 'UnmarshalFlag', 'Decode', 'Set', 'String'];

function* unfitDefault(subject: ValueSubject): Iterable<Problem> {
  const { value, valueSpan } = subject.pair;
  // Some libraries fill in variables first.
  if (value === '-' || /\$|\{\{/.test(value)) return;
  const type = pointedTo(typeAt(subject));
  const fault = faultIn(value, type);
  if (!fault || (type.kind !== 'duration' && readers.some((each) => hasOrInherits(type, each))))
    return;
  const seconds = type.kind === 'duration' && parseFloat(value) !== undefined && `${value}s`;
  yield {
    span: valueSpan,
    message: `${typePhrase(type, subject)} cannot hold the default ${quoted(value)}: ${fault}`,
    fixes: seconds
      ? [{ title: `Change to ${seconds}`, safe: false, change: replaceValue(subject, seconds) }]
      : [],
  };
}

function faultIn(text: string, type: ResolvedType): string | undefined {
  switch (type.kind) {
    case 'bool':
      return parseBool(text) !== undefined ? undefined : 'it is neither true nor false';
    case 'float':
      return parseFloat(text) !== undefined ? undefined : 'it is not a number';
    case 'duration':
      // Some libraries take a count of nanoseconds, but nobody means a small one.
      if (parseDuration(text) !== undefined || (parseAnyInteger(text) ?? 0) >= 1e6)
        return undefined;
      return 'a duration is a number with one of the units ns, us, ms, s, m and h';
    case 'integer':
      return integerFault(text, type.basic);
    default:
      return undefined;
  }
}

function integerFault(text: string, basic: string): string | undefined {
  // Libraries that go by the kind of a type cannot tell an int64 from a time.Duration.
  if (basic === 'int64' && parseDuration(text) !== undefined) return undefined;
  if (parseAnyInteger(text) === undefined) return 'it is not a whole number';
  return parseInteger(text, basic, true) === undefined ? 'it is out of range' : undefined;
}
