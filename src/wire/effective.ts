// The names of a shape: which fields a library uses, promoted ones included, and what it calls them.
import { tagOf, type Context } from '../context';
import { limits } from '../go/limits';
import type { Struct } from '../go/model';
import { upperCase } from '../naming/upper-case';
import type { Pair } from '../tag/parse';
import { instanceKey, pointedTo, resolveType, type StructInstance } from '../types/resolve';
import { settleClashes, type Clash } from './clashes';
import { inSourceOrder, membersOf, type Member } from './members';
import { defaultNameOf } from './names';
import { readerFor, type KeyOrLibrary, type Reader } from './reader';
import { readTag, valueUnder, type FieldTagInfo } from './reading';
import { treat, type Opened } from './treatment';

export { membersOf, routeOf, type Member } from './members';

export interface EffectiveField extends Member, FieldTagInfo {
  /** What the library calls it, with any prefix. Empty for a nameless field. */
  readonly name: string;
}

export interface HiddenField extends Member {
  /** `untagged`: the library needs a name in the tag. `unread`: it passes over all such fields. */
  readonly why: 'tag' | 'unexported' | 'untagged' | 'association' | 'clash' | 'unread';
}

export interface EffectiveFields {
  /** Those that the library uses, in its order. */
  readonly fields: readonly EffectiveField[];
  /** Each name that several fields have, with those that are dropped for it. */
  readonly clashes: readonly Clash[];
  /** Fields that are used without a name of their own: an inlined map, xml's `chardata`. */
  readonly nameless: readonly EffectiveField[];
  readonly hidden: readonly HiddenField[];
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
export function effectiveFields(
  struct: Struct,
  key: KeyOrLibrary,
  context: Context,
): EffectiveFields {
  return effectiveFieldsAt({ context, struct }, readerFor(key, context));
}

export function effectiveFieldsAt(
  root: StructInstance,
  { key, info, drafted }: Reader,
): EffectiveFields {
  const named: EffectiveField[] = [];
  const nameless: EffectiveField[] = [];
  const hidden: HiddenField[] = [];
  const unresolved: Member[] = [];
  const queue: Source[] = [{ site: root, id: instanceKey(root), path: [], prefix: '' }];
  const depths = new Map<string, number>();
  let promoted = 0;
  let cut = false;

  function addValue(member: Member, reading: FieldTagInfo, prefix: string): void {
    if (reading.nameless) {
      nameless.push(effectiveField(member, reading, ''));
      return;
    }
    const name = nameOf(member, reading, info);
    if (name !== undefined) named.push(effectiveField(member, reading, prefix + name));
    else if (isGroupOfUnknown(member, reading, info)) unresolved.push(member);
    else hidden.push({ ...member, why: 'untagged' });
  }

  function open(member: Member, reading: FieldTagInfo, inner: Opened, source: Source): void {
    const id = instanceKey(inner.site);
    if (isWithin(source, id)) return;
    promoted += inner.site.struct.fields.length + 1;
    cut ||= promoted > maxPromoted || source.path.length >= limits.nesting;
    if (cut) return;
    let prefix = source.prefix + prefixOf(member, reading, inner, info);
    if (inner.indexed) prefix = `${prefix.replace(/[^_]$/, '$&_')}0_`;
    queue.push({ site: inner.site, id, path: [...source.path, member], prefix, parent: source });
  }

  for (const source of queue) {
    const { site, id, path, prefix } = source;
    // encoding/json enters each type once. Met again at that depth, its own fields clash.
    const seenAs = `${prefix} ${id}`;
    const firstDepth = info?.duplicates === 'dominant' ? depths.get(seenAs) : undefined;
    if (firstDepth === undefined) depths.set(seenAs, path.length);
    else if (firstDepth < path.length) continue;

    for (const member of membersOf(site, path, drafted)) {
      const reading = readTag(
        info?.readsBareTag ? pairsOrBareTag(member, key) : member.pairs,
        key,
        info,
      );
      const use = treat(member, reading, info);
      if (use.kind === 'value') addValue(member, reading, prefix);
      else if (use.kind === 'rest') nameless.push(effectiveField(member, reading, ''));
      else if (use.kind === 'unresolved') unresolved.push(member);
      else if (use.kind === 'hidden') hidden.push({ ...member, why: use.why });
      else if (!('site' in use)) hidden.push({ ...member, why: 'association' });
      else {
        const isBoth = use.kind === 'group' && info?.nesting?.named === 'both';
        if (isBoth && reading.written !== undefined) addValue(member, reading, prefix);
        else if (use.unallocated) hidden.push({ ...member, why: 'unread' });
        if (!use.unallocated && firstDepth === undefined) open(member, reading, use, source);
      }
    }
  }
  const { kept, clashes } = settleClashes(named, info);
  for (const { dropped } of clashes)
    for (const field of dropped) hidden.push({ ...field, why: 'clash' });
  return {
    fields: queue.length > 1 ? kept.sort(inSourceOrder) : kept,
    clashes,
    nameless,
    hidden,
    unresolved,
    complete: !cut && unresolved.length === 0,
  };
}

/** Spelt out, since spreading two objects took a tenth of the time of all checks. */
function effectiveField(member: Member, reading: FieldTagInfo, name: string): EffectiveField {
  const { field, goName, site, path, index, pairs } = member;
  const { pair, written, options, effects, skipped, nameless } = reading;
  return {
    field,
    goName,
    site,
    path,
    index,
    pairs,
    pair,
    written,
    options,
    effects,
    skipped,
    nameless,
    name,
  };
}

function pairsOrBareTag({ field, pairs }: Member, key: string): readonly Pair[] {
  const { content } = tagOf(field);
  return pairs.length > 0 || content === '' || content.includes(':')
    ? pairs
    : [{ key, value: content, text: content }];
}

function isWithin(source: Source | undefined, id: string): boolean {
  while (source && source.id !== id) source = source.parent;
  return source !== undefined;
}

function nameOf(
  member: Member,
  { pair, written }: FieldTagInfo,
  info: Reader['info'],
): string | undefined {
  // With rules or plain text for a value, all that can be said is which fields have one.
  if (info && !info.naming) return pair && member.goName;
  const { capitals, pathSeparator, emptyIsNone } = info?.naming ?? {};
  if (written === undefined)
    return (pair ? emptyIsNone : info?.taggedOnly)
      ? undefined
      : defaultNameOf(member, info, member.pairs);
  if (pathSeparator && written.startsWith(pathSeparator)) return member.goName + written;
  return capitals ? upperCase(written) : written;
}

function writtenPrefix(
  { pairs }: Member,
  { effects }: FieldTagInfo,
  info: Reader['info'],
): string | undefined {
  return valueUnder(pairs, info?.companions?.prefix) ?? effects.get('prefix')?.parameter?.text;
}

function prefixOf(
  member: Member,
  reading: FieldTagInfo,
  { kind }: Opened,
  info: Reader['info'],
): string {
  const separator = kind === 'group' && info?.nesting?.separator;
  if (separator) return (nameOf(member, reading, info) ?? '') + separator;
  const inlining = reading.effects.get('inline');
  if (inlining && info?.nameIsPrefix) return reading.written ?? '';
  // A library with an option for the prefix takes none from the one that inlines.
  const hasPrefixOption = (): boolean =>
    [...info!.options.values()].some(({ effect }) => effect === 'prefix');
  const own = inlining?.parameter && !hasPrefixOption() ? inlining.parameter.text : '';
  return writtenPrefix(member, reading, info) ?? own;
}

/** A prefix says that a type holds names, though we cannot see them. */
function isGroupOfUnknown(member: Member, reading: FieldTagInfo, info: Reader['info']): boolean {
  return (
    writtenPrefix(member, reading, info) !== undefined &&
    pointedTo(resolveType(member.field.type, member.site)).kind === 'unknown'
  );
}
