import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject } from '../check';
import { replaceInValue } from '../fixing/changes';
import { isOwnRule } from '../hooks';
import { placeOf } from '../subject';
import { meantAmongAll } from '../typos';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { respell, unknownOutcome } from './spelling';

export const mistypedOption: Check = {
  code: 'mistyped-option',
  severity: 'warning',
  summary: 'A misspelt option or validator rule.',
  description:
    'The library does not recognise the option. encoding/json ignores it; yaml.v3 and the validator panic. This includes a wrong separator, as in `required;email`, and a GORM type or column name without `type:` or `column:`. It is a hint where GORM does the same anyway, as with `bigint` on an `int64`.',
  safeFix:
    'if it is one letter off, no program or other library can have such an option, and either the library fails today or the option only leaves out empty values',
  example: ['-Memo string `json:"memo,omitempy"`', '+Memo string `json:"memo,omitempty"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key, pair } = subject;
    yield* sizedName(subject);
    for (const option of subject.options) {
      const meant = respell(subject, option);
      if (!meant || (!option.info && isOwnRule(subject, option.name))) continue;
      const written = quoted(textOf(pair.value, option.span));
      const isMiscased = option.name.toLowerCase().replaceAll('_', '') === meant.text.split(':')[0];
      const outcome = (isMiscased ? key.onMiscasedOption : undefined) ?? unknownOutcome(key);
      const mayBeRegistered = key.syntax === 'rules' && /^\w+$/.test(option.name) && !option.info;
      const unless = mayBeRegistered ? ' unless your program registers it' : '';
      const noun = key.syntax === 'rules' ? 'rule' : 'option';
      const change = replaceInValue(subject, option.span, meant.text);
      const severity = key.open && !meant.certain ? 'warning' : severityOf(key, outcome);
      yield {
        span: placeOf(subject, option.span),
        message: `${option.info ? 'malformed' : 'unknown'} ${noun} ${written}: ${consequence(key, outcome)}${unless}; did you mean ${quoted(meant.text)}?`,
        severity: holdsAnyway(meant.text, subject) ? 'hint' : severity,
        fixes: [{ title: `Change to ${quoted(meant.text)}`, safe: meant.certain, change }],
      };
    }
  },
};

/** GORM makes an int64 a bigint, and counts up a primary key, without being told. */
function holdsAnyway(meant: string, { key, field, options }: ValueSubject): boolean {
  if (!key.bareWords) return false;
  const type = field.type.kind === 'pointer' ? field.type.element : field.type;
  if (/^type:bigint(\(20\))?$/i.test(meant)) return type.kind === 'named' && type.name === 'int64';
  if (/^type:bool(ean)?$/i.test(meant)) return type.kind === 'named' && type.name === 'bool';
  return meant === 'autoIncrement' && options.some(({ name }) => /^primary_?key$/i.test(name));
}

/** xorm's `vachar(100)`: a word that is no keyword names the column, whatever follows it. */
function* sizedName(subject: ValueSubject): Iterable<Problem> {
  const { key, name, pair } = subject;
  if (key.onUnknownOption !== 'name' || !name || pair.value[name.span.end] !== '(') return;
  const meant = meantAmongAll(name.text.toLowerCase(), [...key.options.keys()]);
  if (meant === undefined) return;
  const change = replaceInValue(subject, name.span, meant);
  yield {
    span: placeOf(subject, name.span),
    message: `unknown option ${quoted(name.text)}: ${readerOf(key)} uses it as the name; did you mean ${quoted(meant)}?`,
    fixes: [{ title: `Change to ${quoted(meant)}`, safe: false, change }],
  };
}
