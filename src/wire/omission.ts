// When a library leaves a field out of what it writes. Each means something else by `omitempty`.
import { isExported } from '../go/model';
import type { KeyInfo } from '../keys/lookup';
import type { Encoding } from '../keys/structure';
import { hasOrInherits } from '../types/methods';
import { resolveType, type ResolvedType } from '../types/resolve';
import type { EffectiveField } from './effective';
import type { WireType } from './model';
import { hasNothingExported } from './wire-type';

/** `sometimes`: for some values, of which the zero value may not be one. */
export type Omitted = 'never' | 'zero' | 'sometimes';

/** Only half-typed code can hold a struct inside itself. */
const deepest = 6;

export function whenOmitted(
  { effects }: EffectiveField,
  declared: ResolvedType,
  type: WireType,
  info: KeyInfo | undefined,
): Omitted {
  const { nil, empty = 'zero', asksIsZero } = info?.encoding ?? {};
  const isSlice = declared.kind === 'slice' || declared.kind === 'bytes';
  const canBeNil = isSlice || ['pointer', 'interface', 'map'].includes(declared.kind);
  if (effects.has('omit-zero')) return 'zero';
  if (canBeNil && (nil === 'omitted' || (nil === 'omitted-but-slices' && !isSlice))) return 'zero';
  if (!effects.has('omit-empty')) return 'never';
  if (canBeNil) return 'zero';
  if (type.kind === 'unsupported') return 'never';
  if (asksIsZero && hasIsZero(declared)) return 'zero';
  if (empty === 'blank') return whenBlank(declared, type);
  return zeroIsEmpty(declared, empty) ? 'zero' : 'never';
}

/** A library that looks only at exported fields finds a struct without any empty, whatever it holds. */
export function isAlwaysOmitted(
  { effects, field, site }: EffectiveField,
  info: KeyInfo | undefined,
): boolean {
  if (!effects.has('omit-empty') || info?.encoding?.empty !== 'zero' || !info.encoding.asksIsZero)
    return false;
  const type = resolveType(field.type, site);
  return type.kind === 'struct' && hasNothingExported(type.site.struct) && !hasIsZero(type);
}

function hasIsZero(type: ResolvedType): boolean {
  return type.kind === 'time' || hasOrInherits(type, 'IsZero');
}

function zeroIsEmpty(type: ResolvedType, empty: Encoding['empty'], depth = 0): boolean {
  if (type.kind === 'array') return type.length === 0;
  if (['integer', 'float', 'duration'].includes(type.kind)) return empty !== 'zero-but-numbers';
  if (!('site' in type)) return true;
  if (empty === 'zero-but-structs') return false;
  if (type.kind === 'time' || depth > deepest) return true;
  if (empty === 'zero-but-numbers' && isComparable(type)) return true;
  return type.site.struct.fields.every(
    (field) =>
      (empty === 'zero' && !isExported(field.names[0]!.text)) ||
      zeroIsEmpty(resolveType(field.type, type.site), empty, depth + 1),
  );
}

function isComparable(type: ResolvedType, depth = 0): boolean {
  if (depth > deepest) return true;
  if (type.kind === 'array') return isComparable(type.element(), depth + 1);
  if (type.kind !== 'struct') return !['slice', 'bytes', 'map', 'func'].includes(type.kind);
  return type.site.struct.fields.every((field) =>
    isComparable(resolveType(field.type, type.site), depth + 1),
  );
}

function whenBlank(declared: ResolvedType, type: WireType): Omitted {
  if (declared.kind === 'array' && declared.length !== 0) return 'never';
  if (type.kind === 'string')
    return (type.format ?? type.quoted) ? 'never' : type.method ? 'sometimes' : 'zero';
  if (type.kind === 'object')
    return type
      .shape()
      .entries.every(({ effects }) => effects.has('omit-zero') || effects.has('omit-empty'))
      ? 'sometimes'
      : 'never';
  return ['bool', 'integer', 'number'].includes(type.kind) ? 'never' : 'sometimes';
}
