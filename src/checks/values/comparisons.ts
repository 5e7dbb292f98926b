// Validator rules that compare the field with listed values or with another field.
import type { ItemValue } from '../../tag/values/model';
import { pointedTo, resolveType, type ResolvedType } from '../../types/resolve';
import { selectableFields } from '../../types/selectable-fields';
import type { Problem, ValueSubject, WrittenOption } from '../check';
import { mayBeUnwrapped } from '../hooks';
import { placeOf } from '../subject';
import { typeAt, typePhrase } from '../types';
import { consequence, quoted, severityOf } from '../wording';
import { expectedOperand } from './expected';

export function faultInComparison(
  subject: ValueSubject,
  option: WrittenOption,
): Problem | undefined {
  const { kind, sameKind } = option.info!.parameter!;
  if (kind === 'words') return wordForNumber(subject, option);
  if (kind === 'field-values') return badCondition(subject, option);
  return sameKind ? unlikeField(subject, option) : undefined;
}

/** `oneof=low high` on an integer, which is compared as digits even if it has a String method. */
function wordForNumber(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const word = option.values.find(({ value }) => !/^-?\d+$/.test(String(value)));
  const type = word && option.info!.types?.includes('integer') && typeAt(subject, option.target);
  if (
    !type ||
    pointedTo(type).kind !== 'integer' ||
    subject.key.guessed ||
    mayBeUnwrapped(type, subject)
  )
    return undefined;
  return {
    span: placeOf(subject, word.span),
    message: `${option.name} compares ${typePhrase(type, subject)} as a number, which never equals ${quoted(String(word.value))}`,
  };
}

/** `required_if=Level high` where Level is a number, and `required_if=Kind a Kind b`. */
function badCondition(
  subject: ValueSubject,
  { name, info, values }: WrittenOption,
): Problem | undefined {
  const { key } = subject;
  const panics = (at: ItemValue, why: string): Problem => ({
    span: placeOf(subject, at.span),
    message: `${why}, so ${consequence(key, 'panic')}`,
    severity: severityOf(key, 'panic'),
  });
  const seen = new Set<string>();
  for (let at = 0; at < values.length; at += 2) {
    const [field, value] = [String(values[at]!.value), String(values[at + 1]!.value)];
    if (info!.parameter!.distinct && seen.has(field))
      return panics(values[at]!, `${name} names ${field} twice`);
    seen.add(field);
    const type = typeOfSibling(subject, field);
    if (!type || value === 'nil') continue;
    const compared = pointedTo(type);
    if (compared.kind === 'bool') {
      if (value === 'true' || value === 'false' || value === '0') continue;
      const message = `${name} reads ${quoted(value)} as false; only "true" is true`;
      return { span: placeOf(subject, values[at + 1]!.span), message };
    }
    const expected = expectedOperand(
      value,
      compared.kind === 'duration' ? { kind: 'integer', basic: 'int64' } : compared,
    );
    if (expected && !mayBeUnwrapped(type, subject))
      return panics(values[at + 1]!, `${field} needs ${expected}, not ${quoted(value)}`);
  }
  return undefined;
}

/** `gtfield=Start` where one is an int and the other an int64. */
function unlikeField(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const name = option.parameter!.text;
  const other = !option.inChoice && typeOfSibling(subject, name);
  if (!other) return undefined;
  const own = typeAt(subject, option.target);
  const [a, b] = [reflectKind(own), reflectKind(other)];
  if (!a || !b || a === b || [own, other].some((type) => mayBeUnwrapped(type, subject)))
    return undefined;
  return {
    span: placeOf(subject, option.span),
    message: `${option.name} cannot compare ${typePhrase(own, subject)} with ${name}, which is ${typePhrase(other, subject)}, so every value fails`,
  };
}

/** The type's reflect.Kind, where that is sure. */
function reflectKind(type: ResolvedType): string | undefined {
  const value = pointedTo(type);
  return 'basic' in value ? value.basic : value.kind === 'time' ? 'struct' : undefined;
}

function typeOfSibling({ context, struct }: ValueSubject, name: string): ResolvedType | undefined {
  const own = struct.fields.find(({ names }) => names.some(({ text }) => text === name));
  if (own) return resolveType(own.type, { context, struct });
  const promoted = selectableFields({ context, struct }).fields.get(name);
  return promoted && resolveType(promoted.field.type, promoted.site);
}
