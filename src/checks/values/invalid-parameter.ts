import { assignsOf, optionOf } from '../../keys/lookup';
import type { Parameter } from '../../keys/parameter';
import { textOf } from '../../text/span';
import { mayBe } from '../../types/describe';
import type { ResolvedType } from '../../types/resolve';
import type { Check, Fix, Problem, ValueSubject, WrittenOption } from '../check';
import { removeOption, replaceInValue } from '../fixing/changes';
import { isOwnRule, mayBeUnwrapped } from '../hooks';
import { moduleMatches } from '../module-text';
import { joinedRules, joinedSettings } from '../options/separators';
import { unknownOutcome } from '../options/spelling';
import { placeOf } from '../subject';
import { typeAt } from '../types';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { faultInComparison } from './comparisons';
import { expectedOf, meantValue } from './expected';
import { isRetyped } from './invalid-value';

export const invalidParameter: Check = {
  code: 'invalid-parameter',
  severity: 'warning',
  summary: 'A parameter that is missing, or that its option cannot read.',
  description:
    'The parameter is missing or unwanted, is not among the allowed values, does not suit the type that it is compared with or is the default of, or is a time layout such as `YYYY-MM-DD`. The validator panics or rejects every value, GORM and gin return an error, and most other libraries ignore the option.',
  example: [
    '-Colour string `validate:"oneof=red,green"`',
    '+Colour string `validate:"oneof=red green"`',
  ],
  linters: ['staticcheck', 'revive'],
  *options(subject) {
    const { key } = subject;
    // The other libraries on a shared key have parameters of their own; the validators agree.
    const isKnown = !key.guessed || key.syntax === 'rules';
    for (const [at, option] of subject.options.entries()) {
      if (!option.info) continue;
      const problem =
        doubledName(subject, option) ??
        (isKnown ? (unwanted(subject, option) ?? unfit(subject, option, at)) : undefined);
      // A wrong separator is the cause, and has a finding of its own.
      if (!problem || (joinedRules(subject, option) ?? joinedSettings(subject, option))) continue;
      if (!isOwnRule(subject, option.name)) yield problem;
    }
  },
};

/** The option, with what its library does about it. */
function refused(subject: ValueSubject, option: WrittenOption, why: string): Problem {
  const outcome = option.info!.parameter?.onInvalid ?? unknownOutcome(subject.key);
  return {
    span: placeOf(subject, option.span),
    message: `${why}, so ${consequence(subject.key, outcome)}`,
    severity: severityOf(subject.key, outcome),
  };
}

function unwanted(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { info, parameter, nameSpan, span } = option;
  if (!parameter || info!.parameter) return undefined;
  const why = `${info!.name} takes no parameter`;
  const change = replaceInValue(subject, { start: nameSpan.end, end: span.end }, '');
  const bare = { title: `Change to ${info!.name}`, safe: false, change };
  if (subject.key.open && !info!.control) {
    // These libraries pass over the parameter, which matters only if it says the opposite.
    if (parameter.text.trim().toLowerCase() !== 'false' || subject.key.guessed) return undefined;
    const remove = {
      title: `Remove ${info!.name}`,
      safe: false,
      change: removeOption(subject, option),
    };
    return {
      span: placeOf(subject, span),
      message: `${why}, so false does not turn it off`,
      // A struct that is no longer inlined becomes an association, with no foreign key.
      fixes: [info!.effect === 'inline' ? bare : remove],
    };
  }
  return { ...refused(subject, option, why), fixes: [bare] };
}

function unfit(subject: ValueSubject, option: WrittenOption, at: number): Problem | undefined {
  const { name, parameter } = option.info!;
  if (!parameter) return undefined;
  const wanted: Parameter = parameter.extendedBy
    ? { ...parameter, kind: 'choice', lenient: true }
    : parameter;
  const typeOf = (): ResolvedType => typeAt(subject, option.target);
  const text = option.parameter?.text.trim();
  // `eq=` compares with the empty string, and `default:` is no default.
  const mayBeEmpty = ['text', 'operand', 'literal', 'sql-default'].includes(wanted.kind);
  if (text === undefined || (text === '' && !mayBeEmpty)) return missing(subject, option);
  if (text === '' && wanted.kind !== 'operand') return undefined;
  if (wanted.kind === 'field-values' && option.values.length % 2 === 1) {
    return refused(subject, option, `${name} needs a value after each field`);
  }
  const compared =
    (wanted.kind === 'words' && splitList(subject, option, at)) ||
    faultInComparison(subject, option);
  if (compared) return compared;

  const expected = expectedOf(wanted, text, typeOf);
  if (!expected || isRetyped(wanted, subject)) return undefined;
  if (wanted.expands && text.includes('$')) return undefined;
  if (wanted.extendedBy && moduleMatches(subject.context, new RegExp(`\\b${wanted.extendedBy}\\(`)))
    return undefined;
  if (wanted.kind === 'operand' && mayBeUnwrapped(typeOf(), subject)) return undefined;
  const { span } = option.parameter!;
  const meant = meantValue(wanted, text, typeOf());
  const fixes: Fix[] = meant
    ? [{ title: `Change to ${meant}`, safe: false, change: replaceInValue(subject, span, meant) }]
    : [];
  const why = `${name} needs ${expected}, not ${quoted(text)}`;
  const problem =
    wanted.kind === 'layout'
      ? { message: `${why}, so valid times are rejected` }
      : refused(subject, option, why);
  // A dependency may have added the value.
  if (wanted.extendedBy) {
    const message = `${problem.message} unless it is added with ${wanted.extendedBy}`;
    return { message, severity: 'warning', span: placeOf(subject, span), fixes };
  }
  return { ...problem, span: placeOf(subject, span), fixes };
}

function missing(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const info = option.info!;
  const { optional, kind } = info.parameter!;
  if (optional === true || (optional && mayBe(typeAt(subject, option.target), optional)))
    return undefined;
  const why = `${info.name} needs a parameter after ${quoted(assignsOf(subject.key, info)[0]!)}`;
  // Only a number or a field fails to be read; text and lists are just empty.
  const fails = kind === 'bound' || (kind === 'related-fields' && optional);
  if (fails && mayBeUnwrapped(typeAt(subject, option.target), subject) && optional)
    return undefined;
  return fails
    ? refused(subject, option, why)
    : { span: placeOf(subject, option.span), message: why };
}

/** `enum=enum=a`, or `title=enum=a,enum=b` where the title has lost its text and its comma. */
function doubledName(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { key, options } = subject;
  const [, word] = (key.syntax === 'flags' && /^(\w+)=/.exec(option.parameter?.text ?? '')) || [];
  const inner = word && optionOf(key, word);
  if (!inner || !options.some(({ info }) => info === inner)) return undefined;
  const outer = { start: option.span.start, end: option.parameter!.span.start };
  return {
    span: placeOf(subject, option.span),
    message: `${readerOf(key)} reads ${quoted(option.parameter!.text)} as the value of ${option.name}`,
    fixes: [
      { title: `Remove ${option.name}=`, safe: false, change: replaceInValue(subject, outer, '') },
    ],
  };
}

/** `oneof=red,green` lists one value, and then names a rule. */
function splitList(subject: ValueSubject, option: WrittenOption, at: number): Problem | undefined {
  const { options, pair, key } = subject;
  if (option.values.length !== 1) return undefined;
  let last = at;
  while (options[last + 1]?.name && !options[last + 1]!.info && !options[last + 1]!.parameter)
    last++;
  if (last === at || isOwnRule(subject, options[at + 1]!.name)) return undefined;
  const span = { start: option.span.start, end: options[last]!.span.end };
  const meant = textOf(pair.value, span).replace(/[,|] */g, ' ');
  const change = replaceInValue(subject, span, meant);
  return {
    span: placeOf(subject, span),
    message: `the values of ${option.name} need spaces between them: ${readerOf(key)} reads ${quoted(options[at + 1]!.name)} as another rule`,
    fixes: [{ title: `Change to ${quoted(meant)}`, safe: false, change }],
  };
}
