import { keysInTags, tagOf } from '../../context';
import type { Field } from '../../go/model';
import { isExported } from '../../go/model';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import { findPair, makePair } from '../../tag/pairs';
import { parseValue } from '../../tag/values/parse';
import { mayBe } from '../../types/describe';
import { hasOrInherits } from '../../types/methods';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import { selectableFields } from '../../types/selectable-fields';
import type { Check, FieldSubject, Problem, ValueSubject } from '../check';
import { isRenamedAway } from '../evidence';
import { addPair, replaceInValue, replaceValue } from '../fixing/changes';
import { placeOf, sectionsOf } from '../subject';
import { typeAt, typePhrase } from '../types';
import { consequence, fieldName, readerOf, severityOf } from '../wording';
import { elementsOption } from './rule-order';

export const missingOption: Check = {
  code: 'missing-option',
  severity: 'warning',
  summary: 'A tag that does not work without one more option, such as `dive`.',
  description:
    'The validator does not look into a slice or map without `dive`, so the rules of its elements never run and invalid data passes; that is a hint where the field has no rules at all. A nil pointer that passes `required_if` or its kin goes on to the next rule, which panics or fails unless `omitempty` comes first. kong does not start if an `enum` has no default and is not required.',
  example: [
    ' import "github.com/go-playground/validator/v10"',
    ' type Line struct {',
    ' Item string `validate:"required"`',
    ' }',
    ' type Order struct {',
    '-Lines []Line `validate:"required"`',
    '+Lines []Line `validate:"required,dive"`',
    ' }',
  ],
  *field(subject) {
    const { field, context } = subject;
    if (!['slice', 'array', 'map'].includes(field.type.kind)) return;
    const { pairs } = tagOf(field);
    // A field that another key hides is rarely part of the input.
    if (!isExported(fieldName(field)) || pairs.some(({ value }) => value === '-')) return;
    for (const name of keysOf(subject.struct.fields)) {
      const key = context.keys.get(name);
      if (key?.syntax !== 'rules' || findPair(pairs, name)) continue;
      const unchecked = uncheckedElements(typeAt(subject), key, subject);
      if (!unchecked) continue;
      const pair = makePair(name, unchecked.dives);
      const fixes = [{ title: `Add ${pair.text}`, safe: false, change: addPair(pair) }];
      yield { span: field.names[0]!, message: unchecked.message, severity: 'hint', fixes };
    }
  },
  *value(subject) {
    if (subject.key.needs) yield* missingKey(subject);
    if (subject.key.syntax !== 'rules' || subject.options.length === 0) return;
    yield* missingDive(subject);
    yield* unguardedNil(subject);
  },
};

const keysByFields = new WeakMap<readonly Field[], ReadonlySet<string>>();

function keysOf(fields: readonly Field[]): ReadonlySet<string> {
  let keys = keysByFields.get(fields);
  if (!keys) keysByFields.set(fields, (keys = keysInTags(fields)));
  return keys;
}

function* missingDive(subject: ValueSubject): Iterable<Problem> {
  const { key, options, pair } = subject;
  // A rule of the program's own may check the elements, or be an alias that dives.
  if (options.some(({ info }) => !info || info.effect?.endsWith('keys'))) return;
  const depth = options.filter(({ info }) => info!.effect === 'elements').length;
  const type = typeAt(subject, Array<'elements'>(depth).fill('elements'));
  const unchecked = uncheckedElements(type, key, subject);
  if (!unchecked) return;
  const change = replaceValue(subject, `${pair.value},${unchecked.dives}`);
  const fixes = [{ title: `Add ${unchecked.dives}`, safe: false, change }];
  yield { span: pair.valueSpan, message: unchecked.message, fixes };
}

const maxDepth = 4;

/** If the type is a collection of structs that have rules: what to say, and what to add. */
function uncheckedElements(
  whole: ResolvedType,
  key: KeyInfo,
  subject: FieldSubject,
): { message: string; dives: string } | undefined {
  // With no validator in sight, the rules may be there only for generated documentation.
  if (key.guessed) return undefined;
  let type = pointedTo(whole);
  let depth = 0;
  for (; 'element' in type && depth < maxDepth; depth++) type = pointedTo(type.element());
  const dive = depth > 0 && type.kind === 'struct' && elementsOption({ key });
  if (!dive || type.kind !== 'struct') return undefined;
  const fields = [...selectableFields(type.site).fields.values()];
  if (!fields.some(({ field }) => hasRules(field, key))) return undefined;
  // Such a type is likely checked one element at a time.
  if (hasOrInherits(type, 'Validate') || isRenamedAway(key, subject)) return undefined;
  return {
    message: `missing ${dive}: ${readerOf(key)} never runs the rules inside ${typePhrase(type, subject)}`,
    dives: Array<string>(depth).fill(dive).join(','),
  };
}

function hasRules(field: Field, key: KeyInfo): boolean {
  const value = findPair(tagOf(field).pairs, key.key)?.value ?? '';
  return parseValue(value, key.syntax).items.some(({ name }) => !optionOf(key, name)?.control);
}

function* unguardedNil(subject: ValueSubject): Iterable<Problem> {
  const { key, options } = subject;
  if (!options[0]!.info?.passesNil || typeAt(subject).kind !== 'pointer') return;
  const section = sectionsOf(subject)[0]!;
  const at = section.findIndex(({ info }) => !info?.passesNil);
  const next = section[at];
  if (!next?.info?.types || next.inChoice || neverPassesNil(section.slice(0, at))) return;
  const outcome = next.info.onWrongType === 'panic' ? 'panic' : undefined;
  const effect = outcome ? consequence(key, outcome) : 'validation fails';
  const { start } = next.span;
  const change = replaceInValue(subject, { start, end: start }, 'omitempty,');
  yield {
    span: placeOf(subject, next.span),
    message: `missing omitempty after ${section[at - 1]!.name}: if ${fieldName(subject.field)} is nil, ${next.name} still runs and ${effect}`,
    severity: severityOf(key, outcome),
    fixes: [{ title: `Add omitempty before ${next.name}`, safe: false, change }],
  };
}

/** `required_with=A,required_without=A` and the like: one of two opposite conditions always holds. */
function neverPassesNil(conditions: ValueSubject['options']): boolean {
  const required = conditions.filter(({ name }) => name.startsWith('required'));
  return new Set(required.map(({ parameter }) => parameter?.text)).size < required.length;
}

function* missingKey(subject: ValueSubject): Iterable<Problem> {
  const { key, pair, field } = subject;
  const { keys, types, beside } = key.needs!;
  const { pairs, error } = tagOf(field);
  if (key.guessed || error || pair.value === '' || !findPair(pairs, beside)) return;
  if (keys.some((each) => findPair(pairs, each))) return;
  const type = typeAt(subject);
  if (type.kind === 'unknown' || type.kind === 'pointer' || !mayBe(type, types)) return;
  yield {
    span: pair.keySpan,
    message: `${key.key} needs ${keys[0]} or ${keys[1]} in the same tag: ${consequence(key, 'error')}`,
    severity: 'error',
  };
}
