import { tagOf } from '../../context';
import { librariesWithOption } from '../../keys/added-options';
import { optionOf } from '../../keys/lookup';
import type { Parameter } from '../../keys/model';
import { findPair } from '../../tag/pairs';
import { parseValue } from '../../tag/values/parse';
import type { Check, FieldSubject, ValueSubject } from '../check';
import { replaceValue } from '../fixing/changes';
import { typeAt, typePhrase } from '../types';
import { consequence, quoted, severityOf } from '../wording';
import { expectedOf, meantValue } from './expected';

export const invalidValue: Check = {
  code: 'invalid-value',
  severity: 'warning',
  summary:
    'A default or example that the field cannot hold, or a value that its key does not take.',
  description:
    'The library returns an error, or leaves the field zero. A default is read as Go reads it: `0x1f` suits an integer, `300` does not suit a `uint8`, and a `time.Duration` needs a unit. A time layout must be written as `2006-01-02`; `YYYY-MM-DD` matches only itself. A bad example for API documentation is a hint.',
  example: ['-Timeout time.Duration `default:"30"`', '+Timeout time.Duration `default:"30s"`'],
  linters: ['revive'],
  *value(subject) {
    const { key, pair } = subject;
    const wanted = key.value && withSeparator(key.value, subject);
    if (!wanted || (pair.value === '' && (!wanted.format || key.standsAlone))) return;
    // All the libraries on a key agree that a value of the field must suit its type.
    const noun = nouns[wanted.kind];
    if (key.guessed && !noun) return;
    const expected = expectedOf(wanted, pair.value, () => typeAt(subject));
    if (!expected || isRetyped(wanted, subject) || (!noun && isForOtherLibrary(subject))) return;

    const type = typeAt(subject);
    const value = quoted(pair.value);
    const effect =
      wanted.onInvalid && !key.guessed ? `; ${consequence(key, wanted.onInvalid)}` : '';
    const meant = meantValue(wanted, pair.value, type);
    yield {
      span: pair.value === '' ? pair.span : pair.valueSpan,
      message: noun
        ? `${typePhrase(type, subject)} cannot hold the ${noun} ${value}: it needs ${expected}${effect}`
        : `${key.key} needs ${expected}, not ${value}${effect}`,
      // An example counts only if a generator of documentation reaches it, which then says so itself.
      severity: wanted.kind.startsWith('example')
        ? 'hint'
        : noun
          ? 'warning'
          : severityOf(key, wanted.onInvalid),
      fixes: meant
        ? [{ title: `Change to ${meant}`, safe: false, change: replaceValue(subject, meant) }]
        : [],
    };
  },
};

/** Only go.mod names our library, and the value starts with an option of another one on the key. */
function isForOtherLibrary({ key, pair }: ValueSubject): boolean {
  const [word] = pair.value.split(/[=,]/);
  return key.evidence === 'module' && librariesWithOption(key.key, word!).length > 0;
}

const nouns: Partial<Record<Parameter['kind'], string>> = {
  literal: 'default',
  example: 'example',
  examples: 'values',
};

function withSeparator(wanted: Parameter, { field }: FieldSubject): Parameter {
  const own = wanted.separatorKey && findPair(tagOf(field).pairs, wanted.separatorKey)?.value;
  return own ? { ...wanted, separator: own } : wanted;
}

/** Whether the tag gives the value another type than the field's, as `swaggertype` and `,string` do. */
export function isRetyped(
  { kind, retypedBy }: Parameter,
  { field, context }: FieldSubject,
): boolean {
  return tagOf(field).pairs.some((pair) => {
    if (retypedBy?.includes(pair.key)) return true;
    const key = kind.startsWith('example') && context.keys.get(pair.key);
    if (!key || key.syntax !== 'options') return false;
    return parseValue(pair.value, key.syntax).items.some(
      ({ name }) => optionOf(key, name)?.effect === 'stringify',
    );
  });
}
