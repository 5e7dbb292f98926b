import { namesField } from '../../checks/values/references';
import { relatedFields } from '../../checks/values/related-fields';
import { isExported } from '../../go/model';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Parameter } from '../../keys/model';
import { bool } from '../../keys/shorthands';
import type { Item } from '../../tag/values/model';
import { typeName } from '../../types/describe';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import type { InValue } from '../cursor';
import { referentOf, referentsAfter, type Referent } from '../references';
import { subjectAfter } from '../subject';
import { typeOf } from '../types';
import { inValue, wordFrom, type Completion, type Proposal } from './model';

/** In the value of a key that holds one piece of text. */
export function completeText(cursor: InValue, { value }: KeyInfo): Completion[] {
  return value ? completeChoice(cursor, 0, value, typeOf(cursor)) : [];
}

/** In the parameter of `item`, which has a stand-in letter at the cursor. */
export function completeParameter(
  cursor: InValue,
  key: KeyInfo,
  items: readonly Item[],
  item: Item,
): Completion[] {
  const parameter = optionOf(key, item.name)?.parameter;
  if (parameter?.relation) return completeRelated(cursor, key, items, item);
  const nth = item.values.findLastIndex(({ span }) => span.start <= cursor.index);
  if (!parameter || nth < 0) return [];
  const { type } = subjectAfter(items.slice(0, items.indexOf(item)), key, cursor);
  const { start } = item.values[nth]!.span;
  const words = item.values.map(({ value }) => String(value));

  if (namesField(parameter, nth)) {
    const steps = cursor.pair.value.slice(start, cursor.index).split('.');
    const typed = steps.pop()!;
    const listed = new Set(words.filter((_, at) => at !== nth && namesField(parameter, at)));
    const referents = [...referentsAfter(steps, cursor, 'promoted').values()].filter(
      ({ name }) => !listed.has([...steps, name.text].join('.')),
    );
    const alike = parameter.kind === 'field' ? type : undefined;
    const span = wordFrom(cursor.index - typed.length, cursor);
    return inValue(cursor, span, proposeFields(cursor, referents, alike));
  }
  if (parameter.kind === 'field-values') {
    const steps = words[nth - 1]!.split('.');
    const named = referentsAfter(steps.slice(0, -1), cursor, 'promoted').get(steps.at(-1)!);
    return named ? completeChoice(cursor, start, { kind: 'literal' }, typeOf(named)) : [];
  }
  return key.syntax === 'rules' && nth > 0 ? [] : completeChoice(cursor, start, parameter, type);
}

/** The fields that `foreignKey` or `unique` can name, with the likely keys first. */
function completeRelated(
  cursor: InValue,
  key: KeyInfo,
  items: readonly Item[],
  item: Item,
): Completion[] {
  const { value } = cursor.pair;
  const before = value.slice(item.parameter!.span.start, cursor.index).split(',');
  const start = cursor.index - before.pop()!.trimStart().length;
  const seen = new Set(before.map((name) => name.trim()));
  const fields = (relatedFields(cursor, key, items, item)?.fields ?? []).filter(
    ({ goName, field }) =>
      isExported(goName) && !field.embedded && !seen.has(goName) && seen.add(goName),
  );
  const isKey = (name: string): number => Number(/I[Dd]$/.test(name));
  fields.sort((a, b) => isKey(b.goName) - isKey(a.goName));
  const proposals = proposeFields(cursor, fields.map(referentOf));
  return inValue(cursor, wordFrom(start, cursor), proposals);
}

function completeChoice(
  cursor: InValue,
  start: number,
  { kind, values }: Parameter,
  type: ResolvedType,
): Completion[] {
  const isBool = kind === 'literal' && pointedTo(type).kind === 'bool';
  const choices = values ?? (isBool ? bool.values! : []);
  return inValue(
    cursor,
    wordFrom(start, cursor),
    choices.map((label) => ({ kind: 'value', label })),
  );
}

/** All but the field itself. Those of the type `alike` come first, as only they compare. */
export function proposeFields(
  cursor: InValue,
  referents: Iterable<Referent>,
  alike?: ResolvedType,
): Proposal[] {
  const kind = alike && pointedTo(alike).kind;
  const differs = (type: ResolvedType): number => Number(pointedTo(type).kind !== kind);
  return [...referents]
    .filter(({ field }) => field !== cursor.field || field.names.length > 1)
    .map((referent) => ({ label: referent.name.text, type: typeOf(referent) }))
    .sort((a, b) => differs(a.type) - differs(b.type))
    .map(({ label, type }) => ({ kind: 'field', label, detail: typeName(type, cursor) }));
}
