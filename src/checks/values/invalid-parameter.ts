import { textOf } from '../../text/span';
import { mayBe } from '../../types/describe';
import type { Check, Fix, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { unknownOutcome } from '../options/spelling';
import { placeOf } from '../subject';
import { typeAt } from '../types';
import { meantAmongAll } from '../typos';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { expectedOf } from './expected';

export const invalidParameter: Check = {
  code: 'invalid-parameter',
  severity: 'warning',
  summary: 'A parameter that is missing, or that its option cannot read.',
  description:
    'The parameter is missing or unwanted, is not a number where one is needed, or is not among the allowed values. The validator panics; most other libraries ignore the option.',
  example: [
    '-Colour string `validate:"oneof=red,green"`',
    '+Colour string `validate:"oneof=red green"`',
  ],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    // The other libraries on a shared key have parameters of their own; the validators agree.
    if (subject.key.guessed && subject.key.syntax !== 'rules') return;
    for (const [at, option] of subject.options.entries()) {
      const problem = option.info && (unwanted(subject, option) ?? unfit(subject, option, at));
      if (problem) yield problem;
    }
  },
};

/** The option, with what its library does about it. */
function refused(subject: ValueSubject, option: WrittenOption, why: string): Problem {
  const outcome = unknownOutcome(subject.key);
  return {
    span: placeOf(subject, option.span),
    message: `${why}, so ${consequence(subject.key, outcome)}`,
    severity: severityOf(subject.key, outcome),
  };
}

function unwanted(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { info, parameter, nameSpan, span } = option;
  if (!parameter || info!.parameter || subject.key.open) return undefined;
  const change = replaceInValue(subject, { start: nameSpan.end, end: span.end }, '');
  return {
    ...refused(subject, option, `${info!.name} takes no parameter`),
    fixes: [{ title: `Change to ${info!.name}`, safe: false, change }],
  };
}

function unfit(subject: ValueSubject, option: WrittenOption, at: number): Problem | undefined {
  const { name, parameter: wanted } = option.info!;
  if (!wanted) return undefined;
  const typeOf = (): ReturnType<typeof typeAt> => typeAt(subject, option.target);
  const text = option.parameter?.text.trim();
  // `eq=` compares with the empty string.
  if (text === undefined || (text === '' && wanted.kind !== 'text')) {
    const { optional } = wanted;
    if (optional === true || (optional && mayBe(typeOf(), optional))) return undefined;
    const why = `${name} needs a parameter after ${quoted(subject.key.assign ?? '=')}`;
    // Only a number fails to be read; text and lists are just empty.
    return wanted.kind === 'bound'
      ? refused(subject, option, why)
      : { span: placeOf(subject, option.span), message: `${why}, and does not work without one` };
  }
  if (wanted.kind === 'field-values' && option.values.length % 2 === 1) {
    return refused(subject, option, `${name} needs a value after each field`);
  }
  if (wanted.kind === 'words') return splitList(subject, option, at);

  const expected = expectedOf(wanted, text, typeOf);
  if (!expected) return undefined;
  const { span } = option.parameter!;
  const meant = meantAmongAll(text, wanted.values ?? []);
  const fixes: Fix[] = meant
    ? [{ title: `Change to ${meant}`, safe: false, change: replaceInValue(subject, span, meant) }]
    : [];
  const why = `${name} needs ${expected}, not ${quoted(text)}`;
  return { ...refused(subject, option, why), span: placeOf(subject, span), fixes };
}

/** `oneof=red,green` lists one value, and then names a rule. */
function splitList(subject: ValueSubject, option: WrittenOption, at: number): Problem | undefined {
  const { options, pair, key } = subject;
  if (option.values.length !== 1) return undefined;
  let last = at;
  while (options[last + 1]?.name && !options[last + 1]!.info && !options[last + 1]!.parameter)
    last++;
  if (last === at) return undefined;
  const span = { start: option.span.start, end: options[last]!.span.end };
  const meant = textOf(pair.value, span).replace(/[,|] */g, ' ');
  const change = replaceInValue(subject, span, meant);
  return {
    span: placeOf(subject, span),
    message: `Spaces separate the values of ${option.name}: ${readerOf(key)} takes ${quoted(options[at + 1]!.name)} for a rule`,
    fixes: [{ title: `Change to ${quoted(meant)}`, safe: false, change }],
  };
}
