import type { Check, Fix, ValueSubject } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, quoted, readerOf } from '../wording';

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
      const characters = [...name.text];
      const wrong = characters.find((each) => !pattern.test(each)) ?? name.text;
      const rest = characters.filter((each) => pattern.test(each)).join('');
      const change = replaceInValue(subject, name.span, rest);
      const fixes: Fix[] = [{ title: `Change to ${quoted(rest)}`, safe: false, change }];
      yield {
        span: placeOf(subject, name.span),
        message: `A ${key.key} name cannot hold ${quoted(wrong)}, so ${readerOf(key)} does not use this one`,
        fixes: rest ? fixes : [],
      };
    }
    const fault = pathFault(subject, name.text);
    if (fault) yield { span: placeOf(subject, name.span), message: fault, severity: 'error' };
  },
};

/** One of the libraries that may be reading the key lets a name stand in single quotes. */
function isQuotedName({ key, name }: ValueSubject): boolean {
  return key.libraries.length > 1 && /^'.*'$/.test(name!.text);
}

/** What is wrong with a name of the form `namespace a>b`. */
function pathFault({ key, options }: ValueSubject, name: string): string | undefined {
  const separator = key.naming?.pathSeparator;
  if (!separator) return undefined;
  if (name.trim().split(' ').length > 2) {
    return `Only the first space ends a namespace, so ${readerOf(key)} puts the next in the name`;
  }
  const failure = consequence(key, 'error');
  if (name.endsWith(separator)) return `The path ends in ${separator}, so ${failure}`;
  const attribute = options.find(({ info }) => info?.effect === 'attribute');
  return attribute && name.includes(separator)
    ? `${attribute.name} cannot go with a path: ${failure}`
    : undefined;
}
