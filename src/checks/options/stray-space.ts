import { optionOf } from '../../keys/lookup';
import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { unknownOutcome } from './spelling';

export const straySpace: Check = {
  code: 'stray-space',
  severity: 'warning',
  summary: 'A space that becomes part of a name or an option.',
  description:
    'Most libraries do not trim spaces. They take `" omitempty"` for an unknown option, which they ignore or fail on, and `"id "` for a name with a space in it.',
  safeFix: 'in an option, but not in a name',
  example: ['-Memo string `json:"memo, omitempty"`', '+Memo string `json:"memo,omitempty"`'],
  linters: ['govet', 'staticcheck', 'revive'],
  *value(subject) {
    const { key, pair, options } = subject;
    // Of the libraries that share a key with a name, some do trim.
    if (!/\s/.test(pair.value) || (key.guessed && key.syntax !== 'rules')) return;
    if (!key.trims) yield* inName(subject);
    for (const option of options) yield* inOption(subject, option);
  },
};

function* inName(subject: ValueSubject): Iterable<Problem> {
  const { name } = subject;
  if (!name || name.text === name.text.trim()) return;
  // The data already goes by the name with the space.
  const change = replaceInValue(subject, name.span, name.text.trim());
  yield {
    span: placeOf(subject, name.span),
    message: `${readerOf(subject.key)} takes the space as part of the name ${quoted(name.text)}`,
    fixes: [{ title: 'Remove the space', safe: false, change }],
  };
}

const spacelessKinds = new Set(['integer', 'number', 'bound', 'bool', 'choice', 'field']);

function* inOption(subject: ValueSubject, option: WrittenOption): Iterable<Problem> {
  const { key, pair } = subject;
  const name = option.name.trim();
  const info = option.info ?? optionOf(key, name);
  const inName = !option.info && name !== option.name && !key.trims;
  const written = option.parameter && textOf(pair.value, option.parameter.span);
  const inParameter =
    spacelessKinds.has(info?.parameter?.kind ?? '') &&
    (!key.trims || key.syntax === 'gorm') &&
    written !== undefined &&
    written.trim() !== '' &&
    written !== written.trim();
  if (!inName && !inParameter) return;

  const assign = written === undefined ? '' : pair.value[option.parameter!.span.start - 1]!;
  const parameter =
    inParameter || option.name !== option.name.trimEnd() ? written?.trim() : written;
  const outcome = inName ? unknownOutcome(key) : undefined;
  yield {
    span: placeOf(subject, option.span),
    message:
      key.naming?.pathSeparator && inName
        ? `The space ends a namespace, so ${readerOf(key)} takes what follows it for the name`
        : inName
          ? `The space is part of the option ${quoted(option.name)}, so ${consequence(key, outcome)}`
          : `The space is part of the parameter, so ${readerOf(key)} cannot read ${quoted(written!)}`,
    severity: severityOf(key, outcome),
    fixes: [
      {
        title: 'Remove the space',
        safe: true,
        change: replaceInValue(subject, option.span, name + assign + (parameter ?? '')),
      },
    ],
  };
}
