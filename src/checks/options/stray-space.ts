import { librariesWithOption } from '../../keys/added-options';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Consequence } from '../../keys/model';
import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { cutOffFrom, joinedRules } from './separators';
import { isSafeToTurnOn, unknownOutcome } from './spelling';

export const straySpace: Check = {
  code: 'stray-space',
  severity: 'warning',
  summary: 'A space that becomes part of a name or an option.',
  description:
    'Most libraries do not trim spaces. They take `" omitempty"` for an unknown option, which they ignore or fail on, and `"id "` for a name with a space in it.',
  safeFix: 'in an option, if the library fails today or the option only leaves out empty values',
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
    message: `${readerOf(subject.key)} keeps the space as part of the name ${quoted(name.text)}`,
    fixes: [{ title: 'Remove the space', safe: false, change }],
  };
}

const spacelessKinds = new Set(['word', 'integer', 'number', 'bound', 'bool', 'choice', 'field']);

function* inOption(subject: ValueSubject, option: WrittenOption): Iterable<Problem> {
  const { key, pair } = subject;
  const name = option.name.trim();
  const info = option.info ?? optionOf(key, name);
  const inName = !option.info && name !== option.name && !key.trims;
  const written = option.parameter && textOf(pair.value, option.parameter.span);
  const inParameter =
    spacelessKinds.has(info?.parameter?.kind ?? '') &&
    (!key.trims || key.syntax === 'gorm') &&
    !info?.parameter?.lenient &&
    written !== undefined &&
    written.trim() !== '' &&
    written !== written.trim();
  if (!inName && !inParameter) return;
  if (cutOffFrom(subject, option) ?? joinedRules(subject, option)) return;

  const assign = written === undefined ? '' : pair.value[option.parameter!.span.start - 1]!;
  const parameter =
    inParameter || option.name !== option.name.trimEnd() ? written?.trim() : written;
  const outcome = inName ? unknownOutcome(key) : undefined;
  yield {
    span: placeOf(subject, option.span),
    message: inName
      ? inOptionName(subject, option, outcome)
      : `${readerOf(key)} keeps the space as part of the value ${quoted(written!)}`,
    severity: severityOf(key, outcome),
    fixes: [
      {
        title: 'Remove the space',
        safe: info
          ? isSafeToTurnOn(subject, option, info)
          : outcome === 'panic' || outcome === 'error' || staysUnknown(key, name),
        change: replaceInValue(subject, option.span, name + assign + (parameter ?? '')),
      },
    ],
  };
}

/** Whether no library knows the option even without its space. */
function staysUnknown(key: KeyInfo, name: string): boolean {
  return !key.open && librariesWithOption(key.key, name).length === 0;
}

function inOptionName(
  { key, pair }: ValueSubject,
  option: WrittenOption,
  outcome: Consequence | undefined,
): string {
  const space = pair.value.indexOf(' ');
  // Where names have namespaces, the first space of the whole value ends one.
  if (key.naming?.pathSeparator && space >= option.span.start) {
    return `${readerOf(key)} reads ${quoted(pair.value.slice(0, space))} as a namespace, because a space follows it`;
  }
  return `option ${quoted(option.name)} contains a space, so ${consequence(key, outcome)}`;
}
