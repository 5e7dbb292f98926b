import { textOf } from '../../text/span';
import { hasOrInherits } from '../../types/methods';
import { typeOfStruct } from '../../types/resolve';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { removeOption, replaceInValue } from '../fixing/changes';
import { placeOf, sectionsOf } from '../subject';
import { consequence, fieldName, readerOf, severityOf } from '../wording';
import { ownerOfSetting } from './separators';
import { unknownOutcome } from './spelling';

type Fault = Omit<Problem, 'span'>;

export const misplacedOption: Check = {
  code: 'misplaced-option',
  severity: 'warning',
  summary: 'An option that does not work where it is.',
  description:
    "Some options must come first, last or right after another, and some work only on certain fields. Anywhere else the library ignores them or panics. A validator's `omitempty` after all the rules, for example, does not make the field optional.",
  example: [
    '-Contact string `validate:"email,omitempty"`',
    '+Contact string `validate:"omitempty,email"`',
  ],
  *value(subject) {
    const { key, options } = subject;
    if (key.syntax === 'gorm') yield* straySettings(subject);
    if (
      !options.some(({ info }) => info?.position ?? info?.follows ?? info?.control ?? info?.onlyOn)
    )
      return;
    let before: WrittenOption | undefined;
    for (const section of sectionsOf(subject)) {
      for (const option of section) {
        const fault =
          rejected(subject, option, before) ??
          onWrongField(subject, option) ??
          outOfOrder(subject, option, section);
        if (fault) yield { ...fault, span: placeOf(subject, option.span) };
        before = option;
      }
    }
  },
};

function rejected(
  { key, options }: ValueSubject,
  option: WrittenOption,
  before: WrittenOption | undefined,
): Fault | undefined {
  const { info, inChoice, target } = option;
  const isLast = option === options.at(-1);
  let rule: string;
  if (info?.control && inChoice) rule = `${info.name} cannot be used with |`;
  else if (info?.follows && before?.name.trim() !== info.follows) {
    rule = `${info.name} must directly follow ${info.follows}`;
  } else if (info?.effect === 'keys' && isLast) rule = `${info.name} needs a rule after it`;
  else if (info?.effect === 'end-keys' && !target.includes('keys') && !isLast) {
    rule = `${info.name} has no keys before it`;
  } else return undefined;
  // Other validators do join their rules with a bar.
  if (key.guessed && inChoice) return undefined;
  const outcome = unknownOutcome(key);
  return { message: `${rule}: ${consequence(key, outcome)}`, severity: severityOf(key, outcome) };
}

function onWrongField(subject: ValueSubject, option: WrittenOption): Fault | undefined {
  const { field } = subject;
  const place = option.info?.onlyOn;
  if (!place || fieldName(field) === place || (place === 'embedded' && field.embedded)) return;
  // A struct with a method of its own may do the inlining itself.
  const methods = [...(subject.key.marshalers ?? []), ...(subject.key.unmarshalers ?? [])];
  if (place === 'embedded' && methods.some((each) => hasOrInherits(typeOfStruct(subject), each)))
    return;
  const where = place === 'embedded' ? 'an embedded field' : `a field named ${place}`;
  const change = removeOption(subject, option);
  return {
    message: `${option.name} has an effect only on ${where}`,
    fixes: [{ title: `Remove ${option.name}`, safe: false, change }],
  };
}

function outOfOrder(
  subject: ValueSubject,
  option: WrittenOption,
  section: readonly WrittenOption[],
): Fault | undefined {
  const { info, span } = option;
  const [first, last] = [section[0]!, section.at(-1)!];
  const move = (title: string, start: number, end: number, text: string): Fault['fixes'] => [
    { title, safe: false, change: replaceInValue(subject, { start, end }, text) },
  ];
  const { value } = subject.pair;
  const own = textOf(value, span);

  if (info?.position === 'last' && option !== last && !info.unlisted) {
    const others = value.slice(span.end + 1, last.span.end);
    return {
      message: `${info.name} must be the last option: ${consequence(subject.key, 'error')}`,
      fixes: move(`Move ${info.name} to the end`, span.start, last.span.end, `${others},${own}`),
    };
  }
  // Between rules it may be meant to guard only the later ones.
  const guardsNothing = option === last && first.info?.position !== 'first' && !option.inChoice;
  if (info?.position !== 'first' || !guardsNothing) return undefined;
  // After `required_without` and its kin is just where it belongs.
  if (section.slice(0, -1).every((each) => each.info?.passesNil)) return undefined;
  const others = value.slice(first.span.start, span.start - 1);
  const remove = { title: `Remove ${own}`, safe: false, change: removeOption(subject, option) };
  const forward = move(`Move ${own} to the front`, first.span.start, span.end, `${own},${others}`)!;
  const isRequired = section.some((each) => each.info?.effect === 'required');
  return {
    message: `${info.name} has no effect at the end: it must come before what it applies to`,
    fixes: isRequired ? [remove, ...forward] : [...forward, remove],
  };
}

/** `constraint:OnUpdate:CASCADE;OnDelete:CASCADE`, where the semicolon should be a comma. */
function* straySettings(subject: ValueSubject): Iterable<Problem> {
  const { key, options, pair } = subject;
  let owner: WrittenOption | undefined;
  for (const [at, option] of options.entries()) {
    if (option.info) owner = option;
    const usual =
      !option.info && option.parameter && ownerOfSetting(option.name, key.options.values());
    if (!usual) continue;
    const joins = owner?.info && ownerOfSetting(option.name, [owner.info]);
    const { start } = option.span;
    const before = options[at - 1];
    const separator = before?.parameter ? ',' : ':,';
    const change = joins
      ? replaceInValue(subject, { start: before!.span.end, end: start }, separator)
      : replaceInValue(subject, { start, end: start }, `${usual.name}:`);
    const name = (joins ?? usual).name;
    // Only a constraint takes a setting where its name would be.
    const canFix = joins ?? (usual.types && !options.some(({ info }) => info === usual));
    yield {
      span: placeOf(subject, option.span),
      message: `${readerOf(key)} ignores ${textOf(pair.value, option.nameSpan)} here: it belongs inside ${name}, where commas separate the settings`,
      fixes: canFix ? [{ title: `Move it into ${name}`, safe: false, change }] : [],
    };
  }
}
