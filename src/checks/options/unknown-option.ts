import { isForGenerator, librariesWithOption } from '../../keys/added-options';
import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { removeOption, replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, libraryName, quoted, readerOf, severityOf } from '../wording';
import { isBareName, isUnknown, respell, unknownOutcome } from './spelling';

export const unknownOption: Check = {
  code: 'unknown-option',
  severity: 'warning',
  summary: 'An option that the library does not have.',
  description:
    'The library ignores the option, or fails on it. Where a key takes no options, as in echo, they become part of the name. Only keys whose options are all known are checked; of GORM, only bare words. To accept options of your own, list them in `customKeys`.',
  example: ['-Memo string `json:"memo,required"`', '+Memo string `json:"memo"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key } = subject;
    if (key.syntax === 'name') yield* optionsInName(subject);
    for (const option of subject.options) {
      if (option.info?.rejected) yield unknown(subject, option);
      if (key.open && (!key.bareWords || option.parameter)) continue;
      if (!isUnknown(subject, option) || respell(subject, option)) continue;
      if (!isForGenerator(key.key, option.name, subject.context.file.text))
        yield unknown(subject, option);
    }
  },
};

function unknown(subject: ValueSubject, option: WrittenOption): Problem {
  const { key, pair } = subject;
  const name = quoted(key.bareWords ? textOf(pair.value, option.span) : option.name);
  const others = librariesWithOption(key.key, option.name).slice(0, 2).map(libraryName);
  const elsewhere = others.length > 0 ? `; it is an option of ${others.join(' and ')}` : '';
  const outcome = option.info?.rejected ?? unknownOutcome(key);
  // These say what the column is anyway.
  const isHarmless =
    key.bareWords && (isBareName(subject, option) || /^null(able)?$/i.test(option.name));
  return {
    span: placeOf(subject, option.span),
    message: `unknown ${key.key} option ${name}: ${consequence(key, outcome)}${elsewhere}`,
    severity: isHarmless ? 'hint' : severityOf(key, outcome),
    fixes: [{ title: `Remove ${name}`, safe: false, change: removeOption(subject, option) }],
  };
}

function* optionsInName(subject: ValueSubject): Iterable<Problem> {
  const { key, pair } = subject;
  const start = pair.value.search(/, ?(?:omitempty|required|optional|default[=:])/);
  if (start < 0 || key.libraries.length === 0) return;
  const span = { start, end: pair.value.length };
  const change = replaceInValue(subject, span, '');
  yield {
    span: placeOf(subject, span),
    message: `${key.key} takes no options, so ${readerOf(key)} looks for the name ${quoted(pair.value)}`,
    fixes: [{ title: `Remove ${quoted(pair.value.slice(start))}`, safe: false, change }],
  };
}
