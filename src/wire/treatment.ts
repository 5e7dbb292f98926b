// What a library does with one field: name it, pass over it, or look inside it.
import { tagOf } from '../context';
import { isExported } from '../go/model';
import { optionOf, type KeyInfo } from '../keys/lookup';
import type { Pair } from '../tag/parse';
import { hasOrInherits } from '../types/methods';
import {
  pointedTo,
  resolveType,
  wellKnownName,
  type ResolvedType,
  type StructInstance,
} from '../types/resolve';
import { isPlainTime } from '../types/time';
import type { FieldAt } from './members';
import { nameFromType } from './names';
import { readTag, type FieldTagInfo } from './reading';

export type Treatment =
  /** `rest` is an inlined field that is no struct, such as a map of the other names. */
  | { readonly kind: 'value' | 'rest' | 'association' | 'unresolved' }
  | { readonly kind: 'hidden'; readonly why: 'tag' | 'unexported' | 'unread' }
  | Opened;

/** The fields of a struct count as those of the struct around it. */
export interface Opened {
  readonly kind: 'promoted' | 'group';
  readonly site: StructInstance;
  /** The library stops at this pointer while it is nil. */
  readonly unallocated: boolean;
  /** The field is a slice of such structs. */
  readonly indexed: boolean;
}

const value: Treatment = { kind: 'value' };
const association: Treatment = { kind: 'association' };
const unresolved: Treatment = { kind: 'unresolved' };

export function treat(at: FieldAt, reading: FieldTagInfo, info: KeyInfo | undefined): Treatment {
  const { field, goName, site } = at;
  const { effects } = reading;
  if (reading.skipped) return { kind: 'hidden', why: 'tag' };
  if (goName === '_' || info?.naming?.specialFields?.includes(goName))
    return { kind: 'hidden', why: 'unread' };
  // No library that names fields can fill or read an unexported one.
  const unexported =
    !isExported(goName) && (!info || info.naming !== undefined || info.skipsUnexported);
  const inlined = effects.has('inline');
  const passesOver =
    info?.unexportedEmbedded === 'skipped' || (info?.unexportedEmbedded === 'ignored' && !inlined);
  if (unexported && (!field.embedded || passesOver)) return { kind: 'hidden', why: 'unexported' };
  if (effects.has('association')) return association;

  const promoted = inlined || (field.embedded && isPromoted(reading, info));
  if (!promoted && !unexported && !info?.nesting && !info?.associations) return value;
  if (!field.embedded && !promoted && !unexported && isPlainTime(field.type, site.context.file))
    return value;

  const declared = resolveType(field.type, site);
  const type = pointedTo(declared);
  if (type.kind === 'unknown') return promoted ? unresolved : value;
  // An embedded struct of an unexported type still has exported fields.
  if (unexported && !('site' in type)) return { kind: 'hidden', why: 'unexported' };
  if (!inlined && isSingleValue(type, info)) return value;

  const nesting = info?.nesting;
  const unallocated =
    declared.kind === 'pointer' && nesting?.skipsPointers === true && !effects.has('allocate');
  if (promoted && 'site' in type)
    return { kind: 'promoted', site: type.site, unallocated, indexed: false };
  if (inlined && !ignoresInline(type, reading, info)) return { kind: 'rest' };
  if (field.embedded && info?.embeddedValue === 'skipped') return { kind: 'hidden', why: 'unread' };

  const element = type.kind === 'slice' ? type.element() : undefined;
  if (info?.associations && !effects.has('single-value'))
    return pointedTo(element ?? type).kind === 'struct' ? association : value;
  if (!nesting || (nesting.named === 'value' && reading.written !== undefined)) return value;
  if (type.kind === 'struct')
    return { kind: 'group', site: type.site, unallocated, indexed: false };
  return nesting.slices && element?.kind === 'struct' && !isSingleValue(element, info)
    ? { kind: 'group', site: element.site, unallocated: false, indexed: true }
    : value;
}

/** A library that does not fail on what it cannot inline takes it for an ordinary field. */
function ignoresInline(
  type: ResolvedType,
  { effects }: FieldTagInfo,
  info: KeyInfo | undefined,
): boolean {
  const option = info && optionOf(info, effects.get('inline')!.name);
  if (!option?.likelyTypes || option.onWrongType) return false;
  // Raw JSON stands for a map.
  if (type.kind === 'bytes' && type.defined) return !option.likelyTypes.includes('map');
  return (
    type.kind !== 'map' ||
    !option.likelyTypes.includes('map') ||
    !['string', 'unknown'].includes(type.key().kind)
  );
}

function isPromoted({ pair, written, effects }: FieldTagInfo, info: KeyInfo | undefined): boolean {
  const embedding = info?.embedding ?? 'flat';
  if (embedding === 'flat') return written === undefined;
  if (embedding === 'flat-untagged') return !pair?.value;
  return embedding === 'always-flat' && !effects.has('nest');
}

/** Whether a library that looks inside structs and slices takes this one whole. */
export function isSingleValue(type: ResolvedType, info: KeyInfo | undefined): boolean {
  const { methods, types, opensStructs } = info?.singleValues ?? {};
  if (!methods || 'basic' in type) return false;
  // A type that is defined from time.Time has its fields, though not its methods.
  if (
    'site' in type &&
    type.site.struct.name === 'Time' &&
    type.site.context.file.packageName === 'time'
  )
    return true;
  return (
    types?.includes(wellKnownName(type) ?? '') === true ||
    (!(opensStructs && type.kind === 'struct') &&
      methods.some((method) => hasOrInherits(type, method)))
  );
}

/**
 * Whether a name belongs in the field's tag: only for a `value`. It is `unknown` where that
 * depends on a type which we cannot see.
 */
export function treatmentOf(
  at: FieldAt,
  info: KeyInfo | undefined,
  pairs: readonly Pair[] = tagOf(at.field).pairs,
): 'value' | 'named-by-type' | 'promoted' | 'group' | 'association' | 'hidden' | 'unknown' {
  const { kind } = treat(at, readTag(pairs, info?.key ?? '', info), info);
  if (kind === 'unresolved') return 'promoted';
  if (kind === 'rest') return 'value';
  if (kind !== 'value') return kind;
  if (nameFromType(at, info) !== undefined) return 'named-by-type';
  if (!info?.nesting && !info?.associations) return kind;
  const type = pointedTo(resolveType(at.field.type, at.site));
  const inner = type.kind === 'slice' && info.associations ? pointedTo(type.element()) : type;
  return inner.kind === 'unknown' ? 'unknown' : kind;
}
