// Options that name a field of another struct: gorm's `foreignKey` and `references`, and the
// validator's `unique` on a slice. The checks, completion and go-to-definition share this.
import type { Field } from '../../go/model';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Relation } from '../../keys/parameter';
import type { Item, Piece } from '../../tag/values/model';
import { pieceAt, split, trimmed } from '../../tag/values/pieces';
import { hasOrInherits } from '../../types/methods';
import { pointedTo, resolveType, type StructInstance } from '../../types/resolve';
import { selectableFields } from '../../types/selectable-fields';
import { effectiveFieldsAt } from '../../wire/effective';
import { readerFor } from '../../wire/reader';
import { targetAfter, typeOfPart, type RuleTarget } from '../../wire/targets';
import { respelling } from '../typos';

interface TaggedField extends StructInstance {
  readonly field: Field;
}

export interface RelatedField extends TaggedField {
  readonly goName: string;
  /** Its name under the key, such as its column. */
  readonly name?: string;
}

/** The fields that an option may name. */
export interface RelatedFields {
  readonly structs: readonly StructInstance[];
  readonly fields: readonly RelatedField[];
  /** False if there may be more than we can see. */
  readonly complete: boolean;
  find(name: string): RelatedField | undefined;
}

/** The names in the option's parameter. */
export function relatedNames(value: string, { parameter }: Item): Piece[] {
  const spans = parameter ? split(value, parameter.span, ',') : [];
  return spans.map((span) => pieceAt(value, trimmed(value, span)));
}

/** Undefined if `item` names no related fields, or we cannot tell whose. */
export function relatedFields(
  at: TaggedField,
  key: KeyInfo,
  items: readonly Item[],
  item: Item,
): RelatedFields | undefined {
  const relation = optionOf(key, item.name)?.parameter?.relation;
  const structs = relation && structsOf(at, key, items, item, relation);
  if (!structs) return undefined;
  const fields: RelatedField[] = [];
  let complete = true;
  for (const site of structs) {
    const selectable = selectableFields(site);
    const named = relation.byName && effectiveFieldsAt(site, readerFor(key, at.context));
    complete &&= selectable.complete && (named?.complete ?? true);
    for (const { site: home, field, goName, name } of named?.fields ?? [])
      fields.push({ ...home, field, goName, name });
    for (const [goName, { site: home, field }] of selectable.fields) {
      if (!fields.some((each) => each.field === field && each.goName === goName))
        fields.push({ ...home, field, goName });
    }
  }
  // gorm turns the name into a column too, so `SkipperId` finds `SkipperID`.
  const find = (name: string): RelatedField | undefined =>
    fields.find(({ goName }) => goName === name) ??
    (relation.byName && fields.find((each) => respelling(name, [each.goName, each.name ?? ''])));
  return { structs, fields, complete, find };
}

function structsOf(
  at: TaggedField,
  key: KeyInfo,
  items: readonly Item[],
  item: Item,
  relation: Relation,
): StructInstance[] | undefined {
  const infos = items.map(({ name }) => optionOf(key, name));
  const target = infos
    .slice(0, items.indexOf(item))
    .reduce<RuleTarget>((before, info) => targetAfter(before, info?.effect), []);
  const type = pointedTo(target.reduce(typeOfPart, resolveType(at.field.type, at)));
  const isList = type.kind === 'slice' || type.kind === 'array';
  const held = isList ? pointedTo(type.element()) : type;
  const own = { context: at.context, struct: at.struct };
  const decided = infos.map((info) => info && relation.beside?.[info.name]).find(Boolean);
  const side = decided ?? (isList ? relation.list : relation.single);
  if (!relation.byName && side === 'own') return 'basic' in type ? [own] : undefined;
  // A field that is skipped, or that stores itself in one column, is no relation.
  if (
    held.kind !== 'struct' ||
    items.some(({ name, parameter }) => name === '-' && parameter?.text.trim() !== 'migration')
  )
    return undefined;
  if (
    relation.byName &&
    (hasOrInherits(type, 'Value') || infos.some((info) => info?.name === 'serializer'))
  )
    return undefined;
  if (side === 'either') return held.site.struct === at.struct ? [own] : [own, held.site];
  return [side === 'own' ? own : held.site];
}
