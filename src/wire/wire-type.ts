// From a Go type to what a library makes of it.
import type { Options } from '../config/options';
import { isExported, type Struct } from '../go/model';
import type { KeyInfo } from '../keys/lookup';
import { marshalerOf } from '../types/methods';
import {
  pointedTo,
  spellType,
  wellKnownName,
  type ResolvedType,
  type StructInstance,
} from '../types/resolve';
import { once } from '../util/once';
import { configuredForm, knownForm, type KnownForm } from './known-types';
import type { Shape, WireForm, WireType } from './model';
import { isSingleValue } from './treatment';

/** What all the types of one shape are read with. */
export interface TypeReader {
  readonly info: KeyInfo | undefined;
  readonly options: Options;
  shapeAt(site: StructInstance): Shape;
}

export function readType(declared: ResolvedType, reader: TypeReader): WireType {
  const go = pointedTo(declared);
  const form = configuredForm(go, reader.options) ?? formOf(go, reader);
  const canBeNil = declared.kind === 'pointer' || form.nullable === true;
  const nullable = canBeNil && !reader.info?.encoding?.nil.startsWith('omitted');
  return { ...form, go, spelling: spellType(go), nullable };
}

function formOf(type: ResolvedType, reader: TypeReader): KnownForm {
  const { info } = reader;
  if (type.kind === 'time') return { kind: 'string', format: 'date-time' };
  const method = marshalerOf(type, info);
  if (method)
    return (
      knownForm(type, method) ?? { kind: method.endsWith('Text') ? 'string' : 'custom', method }
    );
  if (type.defined && isSingleValue(type, info)) return { kind: 'string' };

  const encoding = info?.encoding;
  const nilIsNull = (encoding?.nil ?? 'null') === 'null' && ({ nullable: true } as const);
  const part = (of: () => ResolvedType): (() => WireType) => once(() => readType(of(), reader));
  switch (type.kind) {
    case 'bool':
      return { kind: 'bool' };
    case 'integer':
      return { kind: 'integer', basic: type.basic };
    case 'float':
      return { kind: 'number', basic: type.basic };
    case 'string':
      return { kind: isJsonNumber(type, info) ? 'number' : 'string' };
    case 'duration':
      return durationForm(info);
    case 'interface':
      return { kind: 'any', nullable: true };
    case 'struct':
      if (encoding?.needsExportedField && hasNothingExported(type.site.struct))
        return { kind: 'unsupported', reason: 'a struct with no exported field' };
      return { kind: 'object', shape: () => reader.shapeAt(type.site) };
    case 'array':
      if (encoding?.bytes === 'slices-and-arrays' && isByte(type.element(), info))
        return { kind: 'string', format: 'base64' };
      return { kind: 'list', element: part(type.element), length: type.length ?? 'unknown' };
    case 'bytes':
    case 'slice':
      if (type.kind === 'bytes' && encoding?.bytes !== 'none' && isByte(type.element(), info))
        return { kind: 'string', ...(encoding && { format: 'base64' }), ...nilIsNull };
      return { kind: 'list', element: part(type.element), ...nilIsNull };
    case 'map':
      return (
        mapFault(type.key(), info) ?? {
          kind: 'map',
          key: part(type.key),
          element: part(type.element),
          ...nilIsNull,
        }
      );
    case 'func':
    case 'chan':
      return { kind: 'unsupported', reason: `a ${type.kind}` };
    case 'complex':
      return { kind: 'unsupported', reason: 'a complex number' };
    default:
      return { kind: 'unknown', reason: (type as { reason?: string }).reason };
  }
}

function durationForm(info: KeyInfo | undefined): WireForm {
  const form =
    info?.encoding?.duration ??
    (info?.role === 'output' || info?.role === 'storage' ? 'nanoseconds' : 'text');
  if (form === 'unsupported') return { kind: 'unsupported', reason: 'a time.Duration' };
  return form === 'text'
    ? { kind: 'string', format: 'duration' }
    : { kind: 'integer', basic: 'int64', format: 'nanoseconds' };
}

export function hasNothingExported({ fields }: Struct): boolean {
  return (
    fields.length > 0 &&
    fields.every(
      ({ embedded, tag, names }) =>
        !embedded && !tag && !names.some(({ text }) => isExported(text)),
    )
  );
}

function isJsonNumber(type: ResolvedType, info: KeyInfo | undefined): boolean {
  return (
    wellKnownName(type) === 'encoding/json.Number' &&
    info?.marshalers?.includes('MarshalJSON') === true
  );
}

function isByte(type: ResolvedType, info: KeyInfo | undefined): boolean {
  return 'basic' in type && type.basic === 'uint8' && !marshalerOf(type, info);
}

function mapFault(key: ResolvedType, info: KeyInfo | undefined): WireForm | undefined {
  const allowed = info?.encoding?.mapKeys ?? 'any';
  if (allowed === 'none') return { kind: 'unsupported', reason: 'a map' };
  const kind = key.kind === 'duration' ? 'integer' : key.kind;
  if (allowed === 'any' || kind === 'unknown' || allowed.some((each) => each === kind))
    return undefined;
  if (marshalerOf(key, info)) return undefined;
  return {
    kind: 'unsupported',
    reason: `a map with keys of type ${spellType(key).replace('interface {}', 'any')}`,
  };
}
