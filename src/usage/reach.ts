// How far a library goes into a value: through pointers, collections and fields, and not into a
// type that does its own encoding.
import { tagOf, type Context } from '../context';
import { isExported, type Field } from '../go/model';
import { optionOf, type KeyInfo } from '../keys/lookup';
import { findPair } from '../tag/pairs';
import { parseValue } from '../tag/values/parse';
import { hasOrInherits } from '../types/methods';
import {
  instanceKey,
  pointedTo,
  resolveType,
  type ResolvedType,
  type StructInstance,
} from '../types/resolve';
import { lookUp } from '../workspace/lookup';
import type { Reader } from './model';

/** `type L []L` has no end, and neither has a generic type that grows with each step. */
const maxSteps = 200;

/** What the reader's library makes of its key. */
export function infoOf({ library, usualKey }: Reader, { keys }: Context): KeyInfo | undefined {
  return (library === undefined ? keys : keys.readBy(library)).get(usualKey);
}

/** The outermost structs in a type whose fields the reader looks at. */
export function structsReached(outer: ResolvedType, reader: Reader): StructInstance[] {
  const sites = new Map<string, StructInstance>();
  const types = [outer];
  for (let at = 0; at < Math.min(types.length, maxSteps); at++) {
    const type = types[at]!;
    if (!('element' in type || type.kind === 'struct') || encodesItself(type, reader)) continue;
    if ('element' in type) types.push(type.element());
    else if (!sites.has(instanceKey(type.site))) {
      sites.set(instanceKey(type.site), type.site);
      // The struct alone does not say what `Page[User]` holds.
      if (type.site.typeArguments)
        for (const each of fieldsReached(type.site, reader)) types.push(each.type);
    }
  }
  return [...sites.values()];
}

function encodesItself(type: ResolvedType, reader: Reader): boolean {
  const info = type.defined && infoOf(reader, type.defined.context);
  const methods = (reader.direction === 'read' ? info?.unmarshalers : info?.marshalers) ?? [];
  return methodHidesFields(type, [...methods, ...(info?.singleValues?.methods ?? [])]);
}

/** Whether the type has one of these methods, and so keeps the library from its fields. */
export function methodHidesFields(type: ResolvedType, methods: readonly string[]): boolean {
  const { defined } = type;
  if (!defined || defined.local) return false;
  const method = methods.find((each) => hasOrInherits(type, each));
  if (!method) return false;
  // `type plain Config` is how a method sets defaults, and then lets the library do the rest.
  const text = lookUp(defined.context, `${defined.name}.${method}`)?.declaration.text ?? '';
  return ![...text.matchAll(/\btype \w+ (\w+)$/gm)].some(([, name]) => name === defined.name);
}

/** The fields that the reader goes into. */
export function fieldsReached(
  site: StructInstance,
  reader: Reader,
): { field: Field; type: ResolvedType }[] {
  const info = infoOf(reader, site.context);
  return site.struct.fields.flatMap((field) => {
    if (!field.embedded && !field.names.some(({ text }) => isExported(text))) return [];
    const value = findPair(tagOf(field).pairs, reader.key)?.value;
    if (value === '-') return [];
    const type = resolveType(field.type, site);
    const needsDive = reader.direction === 'validate' && 'element' in pointedTo(type);
    return needsDive && !dives(value ?? '', info) ? [] : { field, type };
  });
}

function dives(value: string, info: KeyInfo | undefined): boolean {
  if (!info) return false;
  const { items } = parseValue(value, info.syntax);
  return items.some(({ name }) => optionOf(info, name)?.effect === 'elements');
}
