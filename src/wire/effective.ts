import { tagOf, type Context } from '../context';
import { limits } from '../go/limits';
import { isExported, type Field, type Struct } from '../go/model';
import type { KeyInfo } from '../keys/lookup';
import { toCase } from '../naming/cases';
import { findPair } from '../tag/pairs';
import { pointedTo, resolveType, instanceKey, type StructInstance } from '../types/resolve';
import { settleClashes, type Clash } from './clashes';
import { readField, type FieldTagInfo } from './reading';

/** One name of a field, in the struct that declares it. */
export interface Member {
  readonly field: Field;
  readonly goName: string;
  readonly site: StructInstance;
  /** The embedded or inlined fields that lead to it, outermost first. Their number is its depth. */
  readonly path: readonly Member[];
  /** Its place among the names of its struct. */
  readonly index: number;
}

export interface EffectiveField extends Member, FieldTagInfo {
  /** What the library calls it, with any prefix. */
  readonly name: string;
}

export interface EffectiveFields {
  /** Those that the library uses, in its order. */
  readonly fields: readonly EffectiveField[];
  /** Each name that several fields have, with those that are dropped for it. */
  readonly clashes: readonly Clash[];
  /** Fields that are used without a name of their own: an inlined map, xml's `chardata`. */
  readonly nameless: readonly (Member & FieldTagInfo)[];
  /** Embedded or inlined fields whose type we cannot see into. */
  readonly unresolved: readonly Member[];
  /** False if some are unresolved, or the embedding goes past `maxPromoted`. */
  readonly complete: boolean;
}

/** Embedding can double the fields at each level, so we stop after this many promoted ones. */
export const maxPromoted = 10_000;

/** A struct whose fields count as those of the outermost one. */
interface Source {
  readonly site: StructInstance;
  readonly id: string;
  readonly path: readonly Member[];
  readonly prefix: string;
  readonly parent?: Source;
}

/** The fields that the library behind `key` really uses. `context` is that of the struct's file. */
export function effectiveFields(struct: Struct, key: string, context: Context): EffectiveFields {
  return effectiveFieldsAt({ context, struct }, key, context.keys.get(key));
}

/** The same for a struct reached from another, whose file decides which library `info` describes. */
export function effectiveFieldsAt(
  root: StructInstance,
  key: string,
  info: KeyInfo | undefined,
): EffectiveFields {
  const named: EffectiveField[] = [];
  const nameless: (Member & FieldTagInfo)[] = [];
  const unresolved: Member[] = [];
  const queue: Source[] = [{ site: root, id: instanceKey(root), path: [], prefix: '' }];
  const depths = new Map<string, number>();
  let promoted = 0;
  let cut = false;

  for (const source of queue) {
    const { site, id, path } = source;
    // encoding/json enters each type once. Met again at that depth, its own fields clash.
    const firstDepth = info?.duplicates === 'dominant' ? depths.get(id) : undefined;
    if (firstDepth === undefined) depths.set(id, path.length);
    else if (firstDepth < path.length) continue;

    for (const member of membersOf(site, path)) {
      const reading = readField(member.field, key, info);
      const use = reading.skipped ? undefined : useOf(member, reading, info);
      if (use === 'unresolved') unresolved.push(member);
      else if (use === 'nameless') nameless.push({ ...member, ...reading });
      else if (use === 'named') {
        const name = nameOf(member, reading, info);
        if (name !== undefined) named.push(effectiveField(member, reading, source.prefix + name));
      } else if (use && firstDepth === undefined) {
        const inner = instanceKey(use.site);
        if (isWithin(source, inner)) continue;
        promoted += use.site.struct.fields.length + 1;
        cut ||= promoted > maxPromoted || path.length >= limits.nesting;
        if (cut) continue;
        const prefix = source.prefix + use.prefix;
        queue.push({ site: use.site, id: inner, path: [...path, member], prefix, parent: source });
      }
    }
  }
  const { kept, clashes } = settleClashes(named, info);
  return {
    fields: queue.length > 1 ? kept.sort(inSourceOrder) : kept,
    clashes,
    nameless,
    unresolved,
    complete: !cut && unresolved.length === 0,
  };
}

/** Spelt out, since spreading two objects took a tenth of the time of all checks. */
function effectiveField(member: Member, reading: FieldTagInfo, name: string): EffectiveField {
  const { field, goName, site, path, index } = member;
  const { pair, written, options, effects, skipped, nameless } = reading;
  return {
    field,
    goName,
    site,
    path,
    index,
    pair,
    written,
    options,
    effects,
    skipped,
    nameless,
    name,
  };
}

export function membersOf(site: StructInstance, path: readonly Member[] = []): Member[] {
  let index = 0;
  return site.struct.fields.flatMap((field) =>
    field.names.map(({ text }) => ({ field, goName: text, site, path, index: index++ })),
  );
}

/** How Go code reaches it in full, as in `Base.ID`. */
export function routeOf({ path, goName }: Member): string {
  return [...path.map((step) => step.goName), goName].join('.');
}

function inSourceOrder(a: Member, b: Member): number {
  for (let depth = 0; depth <= a.path.length && depth <= b.path.length; depth++) {
    const difference = (a.path[depth] ?? a).index - (b.path[depth] ?? b).index;
    if (difference !== 0) return difference;
  }
  return 0;
}

function isWithin(source: Source | undefined, id: string): boolean {
  while (source && source.id !== id) source = source.parent;
  return source !== undefined;
}

type Use =
  'named' | 'nameless' | 'unresolved' | { site: StructInstance; prefix: string } | undefined;

function useOf(member: Member, reading: FieldTagInfo, info: KeyInfo | undefined): Use {
  const { field, goName, site } = member;
  if (goName === '_' || info?.naming?.specialFields?.includes(goName)) return undefined;
  // No library that names fields can fill or read an unexported one.
  const hidden =
    !isExported(goName) && (!info || info.naming !== undefined || info.skipsUnexported);
  if (hidden && !field.embedded) return undefined;

  const inlined = reading.effects.has('inline');
  const prefixKey = info?.companions?.prefix;
  // A library with a prefix key walks every nested struct that is not itself a variable.
  const walked = prefixKey !== undefined && reading.written === undefined;
  const promotes = inlined || walked || (field.embedded && isPromoted(reading, info));
  const plain = reading.nameless ? 'nameless' : 'named';
  if (!promotes && !hidden) return plain;

  const type = pointedTo(resolveType(field.type, site));
  // An unexported embedded struct still has exported fields.
  if (!promotes) return 'site' in type || type.kind === 'unknown' ? plain : undefined;
  const ownPrefix = prefixKey && findPair(tagOf(field).pairs, prefixKey)?.value;
  const prefix = ownPrefix ?? prefixOf(reading, info);
  if ('site' in type) return { site: type.site, prefix };
  if (type.kind === 'unknown')
    return inlined || field.embedded || ownPrefix ? 'unresolved' : undefined;
  if (hidden) return undefined;
  const element = walked && type.kind === 'slice' && type.element();
  if (element && element.kind === 'struct')
    return { site: element.site, prefix: `${prefix.replace(/[^_]$/, '$&_')}0_` };
  return inlined ? 'nameless' : plain;
}

function isPromoted({ pair, written, effects }: FieldTagInfo, info: KeyInfo | undefined): boolean {
  const embedding = info?.embedding ?? 'flat';
  if (embedding === 'flat') return written === undefined;
  if (embedding === 'flat-untagged') return !pair?.value;
  return embedding === 'always-flat' && !effects.has('nest');
}

/** Three libraries put a prefix before the names of an inlined struct, each in its own way. */
function prefixOf({ written, options, effects }: FieldTagInfo, info: KeyInfo | undefined): string {
  if (info?.syntax === 'gorm')
    return options.findLast(({ name }) => /^embeddedPrefix$/i.test(name))?.parameter?.text ?? '';
  if (info?.key === 'csv' && effects.has('inline')) return written ?? '';
  return effects.get('inline')?.parameter?.text ?? '';
}

function nameOf(
  { goName, site }: Member,
  { pair, written }: FieldTagInfo,
  info: KeyInfo | undefined,
): string | undefined {
  // With rules or plain text for a value, all that can be said is which fields have one.
  if (info && !info.naming) return pair && goName;
  if (written !== undefined) return written;
  if (pair ? info?.naming?.emptyIsNone : info?.taggedOnly) return undefined;
  const style = info?.naming?.default;
  return style && toCase(goName, style, site.context.options.initialisms);
}
