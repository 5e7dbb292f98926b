// From a shape to the definitions of a schema: one for each named struct that it reaches.
import type { KeyInfo } from '../../../keys/lookup';
import { hasOrInherits, marshalerOf } from '../../../types/methods';
import { instanceKey, typeOfStruct, type StructInstance } from '../../../types/resolve';
import { configuredForm } from '../../known-types';
import type { Entry, Shape, WireType } from '../../model';
import { shapeAt, wireTypeOf } from '../../shape';
import { typeOfPart, type RuleTarget, type Step } from '../../targets';
import { caveatsIn, whyUnknown } from '../caveats';
import { both, orNull } from './combine';
import { measureOf } from './keywords';
import { schemaLimits, type Definitions, type Direction, type Schema } from './model';
import { definitionName, identifier } from './names';
import { canBeNull, isRequired, omitsNull, rulesAt, valueOfField } from './presence';
import { isCollection, verdictOn, type Value } from './rules';
import { integerPattern, scalarSchema, valueOfText } from './scalars';

export interface SchemaRequest {
  readonly key: string;
  readonly direction: Direction;
  /** Whether a `$comment` lists the rules that no keyword stands for. */
  readonly marksRules: boolean;
}

interface Walk extends SchemaRequest {
  readonly root: Shape;
  /** The definitions by the id of their type, with the names that they got. */
  readonly names: Map<string, string>;
  readonly taken: Set<string>;
  /** The ids of the structs that were met where no validator reaches their rules. */
  readonly unchecked: Set<string>;
  /** Those of them that are met nowhere else, and so keep their own names. */
  readonly neverChecked: ReadonlySet<string>;
  readonly waiting: { readonly name: string; readonly build: () => Schema }[];
  readonly caveats: Set<string>;
  valuesLeft: number;
}

/** Where a value stands: in which field, and how far inside it. */
interface Place {
  readonly entry?: Entry;
  readonly target: RuleTarget;
  /** A validator gets this far. It enters a slice or a map only on `dive`. */
  readonly checked: boolean;
  /** The types around it that are written in place, outermost first. */
  readonly open: readonly string[];
}

const tooLarge = 'left out: the schema is too large';

export function buildSchema(
  site: StructInstance,
  name: string,
  request: SchemaRequest,
): { definitions: Definitions; caveats: string[] } {
  // Only a whole walk shows which structs have two definitions, whose names must differ.
  const first = walkFrom(site, name, request, new Set());
  const neverChecked = new Set([...first.walk.unchecked].filter((id) => !first.walk.names.has(id)));
  const { definitions, walk } =
    neverChecked.size > 0 ? walkFrom(site, name, request, neverChecked) : first;
  return { definitions, caveats: [...walk.caveats] };
}

function walkFrom(
  site: StructInstance,
  name: string,
  request: SchemaRequest,
  neverChecked: ReadonlySet<string>,
): { definitions: Definitions; walk: Walk } {
  const root = shapeAt(site, request.key);
  const title = identifier(name) || 'Struct';
  const walk: Walk = {
    ...request,
    root,
    names: new Map([[root.id, title]]),
    taken: new Set([title]),
    unchecked: new Set(),
    neverChecked,
    waiting: [],
    caveats: new Set(),
    valuesLeft: schemaLimits.values,
  };
  const type = wireTypeOf(typeOfStruct(site), site.context, request.key);
  const place: Place = { target: [], checked: true, open: [] };
  const isPlain = type.kind === 'object' && !readMethodOf(type, walk);
  const definitions = new Map([
    [title, isPlain ? objectSchema(root, place, walk) : typeSchema(type, place, walk)],
  ]);
  // The list grows as we go, so a long chain of structs needs no deep stack.
  for (const each of walk.waiting) definitions.set(each.name, each.build());
  return { definitions, walk };
}

function objectSchema(shape: Shape, { checked, open }: Place, walk: Walk): Schema {
  const properties = new Map<string, Schema>();
  const required = new Set<string>();
  const placeOf = (entry: Entry): Place => ({
    entry,
    target: [],
    checked: checked && entry.dives !== undefined,
    open,
  });
  for (const entry of shape.entries) {
    const name = propertyName(entry, shape.info);
    const place = placeOf(entry);
    if (!properties.has(name)) properties.set(name, fieldSchema(entry, shape, place, walk));
    if (isRequired(entry, walk.direction, place.checked)) required.add(name);
  }
  const gaps = caveatsIn(shape);
  for (const gap of gaps) walk.caveats.add(gap);
  const [rest] = shape.nameless;
  const others =
    shape.complete && rest?.type.kind === 'map'
      ? partSchema(rest.type, 'elements', placeOf(rest), walk)
      : (rest ?? !shape.complete) && {};
  return {
    ...(shape.doc && { description: shape.doc }),
    ...(gaps.length > 0 && { $comment: gaps.join('; ') }),
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.size > 0 && { required: [...required] }),
    ...(others && { additionalProperties: others }),
  };
}

/** Where any case will do, people write an untagged `Port` as `port`. */
function propertyName({ name, written }: Entry, info: KeyInfo | undefined): string {
  return written === undefined && info?.naming?.ignoresCase ? name.toLowerCase() : name;
}

function fieldSchema(entry: Entry, shape: Shape, place: Place, walk: Walk): Schema {
  const value = valueOfField(entry, walk.direction);
  const neverNull = walk.direction === 'write' && omitsNull(entry, value.declared, shape);
  const initial = entry.default === undefined ? undefined : valueOfText(entry.default, entry.type);
  const examples = entry.examples
    .map((text) => valueOfText(text, entry.type))
    .filter((example) => example !== undefined);
  return {
    ...(entry.doc && { description: entry.doc }),
    ...valueSchema(value, place, walk, neverNull),
    ...(initial !== undefined && { default: initial }),
    ...(examples.length > 0 && { examples }),
  };
}

/** A type with its rules, and with null if that can be there. */
function valueSchema(given: Value, place: Place, walk: Walk, neverNull = false): Schema {
  const { type, declared } = given;
  const nilIsEmpty = walk.direction === 'write' && isCollection(declared) && !type.nullable;
  const value: Value = nilIsEmpty ? { ...given, zeroIs: 'empty' } : given;
  const rules = place.checked && place.entry ? rulesAt(place.entry, place.target) : [];
  const verdict = verdictOn(value, rules);
  const inner = { ...place, checked: place.checked && verdict.checksParts };
  let schema = typeSchema(type, inner, walk);
  // Keywords need a type to hold on to.
  if (schema.type) schema = both(schema, verdict.keywords);
  if (walk.marksRules && verdict.unmapped.length > 0)
    schema = both(schema, { $comment: `not checked here: ${verdict.unmapped.join(', ')}` });
  if (type.kind === 'any' && !verdict.passesNil) return { ...schema, not: { type: 'null' } };
  const isNullable = !neverNull && verdict.passesNil && canBeNull(value, walk.root, walk.direction);
  return isNullable ? orNull(schema) : schema;
}

function typeSchema(type: WireType, place: Place, walk: Walk): Schema {
  const method = readMethodOf(type, walk);
  const unknown = whyUnknown(
    method ? { ...type, kind: 'custom', method } : type,
    place.entry?.goName,
  );
  if (unknown) return leftOpen(unknown, walk);
  if (type.kind === 'any') return {};
  // A library with no format of its own is handed a text or a number, as the program sets it up.
  if (type.go.kind === 'duration' && type.kind === 'string' && !walk.root.info?.encoding)
    return { anyOf: [scalarSchema(type), { type: 'integer' }] };
  if (type.kind !== 'object' && type.kind !== 'list' && type.kind !== 'map')
    return scalarSchema(type);
  if (--walk.valuesLeft < 0 || place.open.length >= schemaLimits.depth)
    return leftOpen(tooLarge, walk);

  const id = idOf(type);
  const inPlace = (at: Place): Schema =>
    nestedSchema(type, { ...at, open: [...at.open, id] }, walk);
  // Only a type with a name can hold itself.
  const needsName = type.go.defined && (type.kind === 'object' || place.open.includes(id));
  if (!needsName) return inPlace(place);
  const checked = type.kind === 'object' && (place.checked || !hasRules(type.shape()));
  // The same struct, where no validator reaches it, has a definition without its rules.
  const isUnchecked = type.kind === 'object' && !checked;
  if (isUnchecked) walk.unchecked.add(id);
  const suffix = isUnchecked && !walk.neverChecked.has(id) ? 'Unchecked' : '';
  let name = walk.names.get(id + suffix);
  if (name === undefined) {
    if (walk.names.size >= schemaLimits.definitions) return leftOpen(tooLarge, walk);
    name = definitionName(type, suffix, (each) => walk.taken.has(each));
    walk.names.set(id + suffix, name);
    walk.taken.add(name);
    walk.waiting.push({ name, build: () => inPlace({ target: [], checked, open: [] }) });
  }
  return { $ref: name };
}

function idOf(type: WireType): string {
  if (type.kind === 'object' && 'site' in type.go) return instanceKey(type.go.site);
  return `${type.go.defined?.context.file.path} ${type.spelling}`;
}

function nestedSchema(type: WireType, place: Place, walk: Walk): Schema {
  if (type.kind === 'object') return objectSchema(type.shape(), place, walk);
  const elements = partSchema(type, 'elements', place, walk);
  if (type.kind === 'list') {
    const { length } = type;
    const fixed = typeof length === 'number' && { minItems: length, maxItems: length };
    return { type: 'array', items: elements, ...fixed };
  }
  const key = measureOf(partOf(type, 'keys'));
  const names = key === 'string' ? partSchema(type, 'keys', place, walk) : {};
  return {
    type: 'object',
    ...(key === 'integer' && { propertyNames: { pattern: integerPattern } }),
    ...(Object.keys(names).length > 1 && { propertyNames: names }),
    additionalProperties: elements,
  };
}

function partOf(type: WireType, step: Step): WireType {
  if (step === 'keys' && type.kind === 'map') return type.key();
  return 'element' in type ? type.element() : type;
}

function partSchema(whole: WireType, step: Step, place: Place, walk: Walk): Schema {
  const target = [...place.target, step];
  const checked = place.checked && target.length <= (place.entry?.dives ?? 0);
  const value = { type: partOf(whole, step), declared: typeOfPart(whole.go, step) };
  return valueSchema(value, { ...place, target, checked }, walk);
}

/** The method with which a type reads itself, though it is written like any other. */
function readMethodOf({ go }: WireType, { direction, root }: Walk): string | undefined {
  if (direction === 'write' || !go.defined || go.kind === 'time') return undefined;
  if (marshalerOf(go, root.info) ?? configuredForm(go, root.site.context.options)) return undefined;
  const methods = [...(root.info?.unmarshalers ?? []), 'UnmarshalText'];
  return methods.find((method) => hasOrInherits(go, method));
}

/** Whether a validator that enters the struct finds any rule, in the structs that it holds too. */
function hasRules(outermost: Shape): boolean {
  const shapes = new Map([[outermost.id, outermost]]);
  for (const { entries } of shapes.values()) {
    for (const { rules, dives, type } of entries) {
      if (rules.length > 0) return true;
      let inner = type;
      for (let depth = 0; depth < (dives ?? 0); depth++) inner = partOf(inner, 'elements');
      if (inner.kind === 'object' && dives !== undefined && shapes.size < schemaLimits.structs)
        shapes.set(inner.shape().id, inner.shape());
    }
  }
  return false;
}

function leftOpen(why: string, { caveats }: Walk): Schema {
  caveats.add(why);
  return { $comment: why };
}
