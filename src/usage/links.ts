// The two kinds of link that the graph of uses is made of: from a call to the structs that it takes,
// and from a struct to those in its fields.
import { tagOf, type Context } from '../context';
import type { Expression } from '../go/code/expression';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Field } from '../go/model';
import type { TagNameSetting } from '../keys/entry-points';
import { findPair } from '../tag/pairs';
import { detached } from '../text/detach';
import { textOf } from '../text/span';
import { pointedTo, resolveType, type ResolvedType, type StructInstance } from '../types/resolve';
import { addressOf, labelsOf, type StructAddress } from './addresses';
import { handoversIn, type Handover } from './handovers';
import { typeOf, type Place } from './meanings';
import type { CallSite, Holder, Reader } from './model';
import { fieldsReached, structsReached } from './reach';
import { tagNamesIn } from './tag-names';

interface LinkTo {
  readonly to: StructAddress;
  readonly reader: Reader;
}

export interface CallLink extends LinkTo {
  readonly call: CallSite;
  readonly sometimes: boolean;
  /** Present if a setting somewhere else may give the library another key. */
  readonly tagName?: TagNameSetting;
}

export interface FieldLink extends LinkTo {
  readonly from: StructAddress;
  readonly holder: Holder;
}

export type Link = CallLink | FieldLink;

/** Where a call's link leads if we cannot tell what its argument is. */
export const untraced: StructAddress = { path: '', label: '', ordinal: 0 };

const addressOfSite = ({ context, struct }: StructInstance): StructAddress =>
  addressOf(context.file, struct);

export function linksOfCalls(declaration: Declaration, context: Context): CallLink[] {
  return handoversIn(declaration, context).flatMap((handover) => {
    const { argument, entryPoint, calledPackage, place } = handover;
    const { direction, key: usualKey, through, isWrapper } = entryPoint;
    const { key, tagName } = keyOf(handover, declaration);
    if (key === undefined) return [];
    const library = through ?? (isWrapper ? undefined : calledPackage);
    const reader = { library, key, usualKey, direction };
    const call = callSiteOf(handover, declaration, context.file);
    const sometimes = entryPoint.sometimes ?? false;
    const types = typesIn(argument.value, place);
    const structs = types.flatMap((type) => structsReached(type, reader)).map(addressOfSite);
    if (types.some((type) => ['interface', 'unknown'].includes(pointedTo(type).kind)))
      structs.push(untraced);
    return structs.map((to) => ({ to, reader, call, sometimes, tagName }));
  });
}

export function callSiteOf(
  { call, ordinal, calledPackage, entryPoint: { format } }: Handover,
  declaration: Declaration,
  file: GoFile,
): CallSite {
  const label = labelsOf(file).labels.get(declaration)!;
  const name = detached(textOf(declaration.text, call.span));
  return { path: file.path, label, ordinal, name, calledPackage, format };
}

/** No key if the function sets one that cannot be read, or several. */
function keyOf(
  { entryPoint, call, argument }: Handover,
  { text }: Declaration,
): { key: string | undefined; tagName?: TagNameSetting } {
  const { key, tagName } = entryPoint;
  if (!tagName) return { key };
  const isLiteral = argument.field !== undefined;
  if (tagName.perCall && !isLiteral && argument === call.arguments.at(-1)) return { key };
  const names = new Set(tagNamesIn(text, tagName));
  if (names.size === 0) return { key, tagName };
  return { key: names.size === 1 ? [...names][0] : undefined };
}

/** Its own type, and for `Reply{Data: x}` or `map[string]any{"a": x}` also that of x. */
function typesIn(expression: Expression, place: Place): ResolvedType[] {
  const type = typeOf(expression, place);
  const literal = expression.kind === 'address' ? expression.operand : expression;
  if (literal.kind !== 'literal') return [type];
  const whole = pointedTo(type);
  const takesAnything = (name: string | undefined): boolean => {
    // A library's map, such as gin.H.
    if (whole.kind === 'unknown') return whole.foreign !== undefined && name === undefined;
    if ('element' in whole) return whole.element().kind === 'interface';
    if (!('site' in whole)) return false;
    const field = whole.site.struct.fields.find(({ names }) => names[0]?.text === name);
    const isHidden = !field || tagOf(field).pairs.some(({ value }) => value === '-');
    if (isHidden) return false;
    const held = resolveType(field.type, whole.site);
    // A type parameter is unknown too, and no other package's.
    return held.kind === 'interface' || (held.kind === 'unknown' && !held.foreign);
  };
  const inner = literal.parts.filter(({ field }) => takesAnything(field));
  return [type, ...inner.flatMap(({ value }) => typesIn(value, place))];
}

export function linksOfFields(site: StructInstance, reader: Reader): FieldLink[] {
  const { struct } = site;
  const from = addressOfSite(site);
  const isNamed = (field: Field): boolean => {
    const [name] = findPair(tagOf(field).pairs, reader.key)?.value.split(',') ?? [];
    return !!name && name !== '-' && name !== field.names[0]!.text;
  };
  const withKey = struct.fields.filter((field) => findPair(tagOf(field).pairs, reader.key));
  const isTagged = 2 * withKey.length >= struct.fields.filter((field) => !field.embedded).length;
  const held = fieldsReached(site, reader).flatMap(({ field, type }) =>
    structsReached(type, reader).map((inner) => ({ field, inner })),
  );
  const untagged = held
    .map(({ inner }) => inner.struct)
    .filter(({ fields }) => !fields.some(({ tag }) => tag));
  const untaggedStructs = new Set(untagged).size;
  return held.map(({ field, inner }) => {
    const { embedded, names } = field;
    const name = detached([struct.name ?? [], names[0]!.text].flat().join('.'));
    const tagged = isTagged && (embedded ? struct.fields.some(isNamed) : isNamed(field));
    const keys = tagOf(field).pairs.map(({ key }) => detached(key));
    const holder = { name, embedded, tagged, keys, untaggedStructs };
    return { to: addressOfSite(inner), reader, from, holder };
  });
}
