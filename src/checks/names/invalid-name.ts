import type { Piece } from '../../tag/values/model';
import { nameFromType } from '../../wire/names';
import type { Check, Fix, Problem, ValueSubject } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, fieldName, quoted, readerOf, severityOf } from '../wording';

export const invalidName: Check = {
  code: 'invalid-name',
  severity: 'warning',
  summary: 'A name that the library discards or rejects.',
  description:
    'The name has a character that the library does not allow, or is an XML path that it rejects. The library falls back to the Go name of the field, or returns an error.',
  example: ['-Price int `json:"price€"`', '+Price int `json:"price"`'],
  linters: ['govet', 'staticcheck'],
  *value(subject) {
    const { key, name } = subject;
    if (!name?.text || key.guessed) return;
    const pattern = key.naming?.pattern;
    if (pattern && !pattern.test(name.text) && !isQuotedName(subject)) {
      const failure = key.naming?.onInvalid;
      const characters = [...name.text];
      const wrong = characters.find((each) => !pattern.test(each)) ?? name.text;
      const rest = characters.filter((each) => pattern.test(each)).join('');
      const change = replaceInValue(subject, name.span, rest);
      const fixes: Fix[] = [{ title: `Change to ${quoted(rest)}`, safe: false, change }];
      yield {
        span: placeOf(subject, name.span),
        message: `invalid character ${quoted(wrong)} in ${key.key} name, so ${failure ? consequence(key, failure) : `${readerOf(key)} ignores the name`}`,
        severity: severityOf(key, failure),
        fixes: rest ? fixes : [],
      };
    }
    const fault = pathFault(subject, name.text);
    if (fault) yield { span: placeOf(subject, name.span), message: fault, severity: 'error' };
    else yield* againstType(subject, name);
  },
};

/** One of the libraries that may be reading the key lets a name stand in single quotes. */
function isQuotedName({ key, name }: ValueSubject): boolean {
  return key.libraries.length > 1 && /^'.*'$/.test(name!.text);
}

/** A type that has an `XMLName` allows no other name. */
function* againstType(subject: ValueSubject, name: Piece): Iterable<Problem> {
  const { key, field, options } = subject;
  const isElement =
    !field.embedded && !options.some(({ info }) => info?.effect === 'attribute' || info?.nameless);
  if (!isElement || name.text === '-') return;
  const fixed = nameFromType({ field, goName: fieldName(field), site: subject }, key);
  if (fixed === undefined) return;
  const lastStep = (path: string): string =>
    path.split(' ').at(-1)!.split(key.naming!.pathSeparator!).at(-1)!;
  const [own, wanted] = [lastStep(name.text), lastStep(fixed)];
  if (own === wanted) return;
  const span = { start: name.span.end - own.length, end: name.span.end };
  yield {
    span: placeOf(subject, span),
    message: `the ${key.naming!.typeNameField} of the field's type says ${quoted(wanted)}, so ${consequence(key, 'error')} for any other name`,
    severity: 'error',
    fixes: [
      {
        title: `Change to ${quoted(wanted)}`,
        safe: false,
        change: replaceInValue(subject, span, wanted),
      },
    ],
  };
}

/** What is wrong with a name of the form `namespace a>b`. */
function pathFault({ key, options }: ValueSubject, name: string): string | undefined {
  const separator = key.naming?.pathSeparator;
  if (!separator) return undefined;
  if (name.trim().split(' ').length > 2) {
    return `more than one space: ${readerOf(key)} ends the namespace at the first, and keeps the others in the name`;
  }
  const failure = consequence(key, 'error');
  if (name.endsWith(separator)) return `the path ends in ${separator}, so ${failure}`;
  const attribute = options.find(({ info }) => info?.effect === 'attribute');
  return attribute && name.includes(separator)
    ? `${attribute.name} cannot be used with a path: ${failure}`
    : undefined;
}
