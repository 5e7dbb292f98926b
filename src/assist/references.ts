import { namesField } from '../checks/values/references';
import { relatedFields, relatedNames, type RelatedField } from '../checks/values/related-fields';
import type { Context } from '../context';
import type { GoFile } from '../go/file';
import type { FieldName } from '../go/model';
import { optionOf, type KeyInfo } from '../keys/lookup';
import { spanInSource } from '../tag/parse';
import type { Item } from '../tag/values/model';
import { parseValue } from '../tag/values/parse';
import { fieldReferences } from '../tagexpr/syntax/references';
import { textOf, touches, type Span } from '../text/span';
import { pointedTo, type StructInstance } from '../types/resolve';
import { selectableFields } from '../types/selectable-fields';
import { tagAt, valueAt, type AtField, type InValue } from './cursor';
import { typeOf } from './types';

/** A field that a tag can refer to. */
export interface Referent extends AtField {
  readonly name: FieldName;
}

/** The validator finds promoted fields as Go does. An expression must name the embedded struct. */
type Reach = 'promoted' | 'direct';

/** The fields of a struct by Go name, its own first. */
function referentsIn(root: StructInstance, reach: Reach): Map<string, Referent> {
  const found = new Map<string, Referent>();
  for (const [text, { field, site }] of selectableFields(root).fields) {
    if (text === '_' || (reach === 'direct' && site !== root)) continue;
    found.set(text, { ...site, field, name: field.names.find((name) => name.text === text)! });
  }
  return found;
}

/** The fields that can come after the steps of a dotted path, such as `Items[0]` and `Owner`. */
export function referentsAfter(
  steps: readonly string[],
  from: StructInstance,
  reach: Reach,
): ReadonlyMap<string, Referent> {
  let referents = referentsIn(from, reach);
  for (const step of steps) {
    const [name = '', ...subscripts] = step.split('[');
    const referent = referents.get(name);
    if (!referent) return new Map();
    const type = subscripts.reduce(
      (outer) => ('element' in outer ? pointedTo(outer.element()) : outer),
      pointedTo(typeOf(referent)),
    );
    if (type.kind !== 'struct') return new Map();
    referents = referentsIn(type.site, reach);
  }
  return referents;
}

export function referentOf({ context, struct, field, goName }: RelatedField): Referent {
  return { context, struct, field, name: field.names.find(({ text }) => text === goName)! };
}

interface Reference {
  /** The step of the path that the cursor is on, in the source. */
  readonly span: Span;
  readonly referent: Referent;
}

export function referenceAt(cursor: InValue): Reference | undefined {
  const { context, pair, index } = cursor;
  const key = context.keys.get(pair.key);
  if (!key) return undefined;
  const inExpression = key.syntax === 'expressions';
  const items = inExpression ? [] : parseValue(pair.value, key.syntax).items;
  const pathsOf = ({ name, values }: Item): Span[] =>
    values
      .filter((_, nth) => namesField(optionOf(key, name)?.parameter, nth))
      .map(({ span }) => span);
  const paths = inExpression
    ? fieldReferences(pair.value).map(({ path }) => ({
        start: path[0]!.start,
        end: path.at(-1)!.end,
      }))
    : items.flatMap(pathsOf);
  const path = paths.find((span) => touches(span, index));
  if (!path) return relatedAt(cursor, key, items);

  const steps = textOf(pair.value, { start: path.start, end: index }).split('.');
  const start = index - steps.pop()!.length;
  const name = textOf(pair.value, { start, end: path.end }).split(/[.[]/, 1)[0]!;
  const referent = referentsAfter(steps, cursor, inExpression ? 'direct' : 'promoted').get(name);
  return referent && { referent, span: spanInSource(pair, { start, end: start + name.length }) };
}

/** In an option that names a field of another struct, as `foreignKey` does. */
function relatedAt(cursor: InValue, key: KeyInfo, items: readonly Item[]): Reference | undefined {
  const { pair, index } = cursor;
  const item = items.find(({ parameter }) => parameter && touches(parameter.span, index));
  const name = item && relatedNames(pair.value, item).find(({ span }) => touches(span, index));
  const found = name && relatedFields(cursor, key, items, item)?.find(name.text);
  return found && { referent: referentOf(found), span: spanInSource(pair, name.span) };
}

export interface Definition {
  readonly from: Span;
  readonly file: GoFile;
  readonly name: Span;
  readonly field: Span;
}

/** Where the field is declared that a tag names at `offset`. Our built-in outlines are no place to go. */
export function definitionAt(context: Context, offset: number): Definition | undefined {
  const inTag = tagAt(context, offset);
  const inValue = inTag && valueAt(inTag);
  const reference = inValue && referenceAt(inValue);
  if (!reference) return undefined;
  const { context: home, name, field } = reference.referent;
  return home.package.owner !== 'built-in'
    ? { from: reference.span, file: home.file, name, field: field.span }
    : undefined;
}
