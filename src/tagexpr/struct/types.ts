import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import { limits } from '../../go/limits';
import type { Field, Struct } from '../../go/model';
import { rangeOf } from '../../tag/literals';
import { hasOrInherits } from '../../types/methods';
import {
  resolveType,
  instanceKey,
  spellType,
  typeOfStruct,
  type ResolvedType,
  type StructInstance,
} from '../../types/resolve';
import { once } from '../../util/once';

/** A Go type as a running program has it, named as %T would. Parts are lazy, since types recur. */
export type RunType = { readonly name: string } & (
  | { readonly kind: 'bool' | 'string' | 'float32' | 'float64' | 'interface' | 'func' | 'unknown' }
  | { readonly kind: 'integer'; readonly min: bigint; readonly max: bigint }
  | { readonly kind: 'pointer' | 'slice'; readonly element: () => RunType }
  | { readonly kind: 'array'; readonly element: () => RunType; readonly length: number }
  | { readonly kind: 'map'; readonly element: () => RunType; readonly key: () => RunType }
  | { readonly kind: 'struct'; readonly fields: () => ReadonlyMap<string, RunField> }
);

export type StructType = Extract<RunType, { kind: 'struct' }>;

export interface RunField {
  readonly name: string;
  readonly type: RunType;
  readonly field: Field;
  readonly file: GoFile;
}

/** Each named type is made once, so that it can be known again. */
type Known = Map<string, RunType>;

export function runTypeOf(context: Context, struct: Struct): StructType {
  return runType(typeOfStruct({ context, struct }), new Map()) as StructType;
}

export function pointedTo(type: RunType): RunType {
  for (let i = 0; type.kind === 'pointer' && i < limits.nesting; i++) type = type.element();
  return type;
}

function runType(type: ResolvedType, known: Known): RunType {
  const name = spellType(type);
  if (!type.defined) return convert(type, name, known);
  // Types declared in functions may share a name.
  const id = `${name} ${'site' in type ? instanceKey(type.site) : type.defined.local}`;
  if (!known.has(id)) known.set(id, convert(type, name, known));
  return known.get(id)!;
}

function convert(type: ResolvedType, name: string, known: Known): RunType {
  const lazy = (part: () => ResolvedType): (() => RunType) => once(() => runType(part(), known));
  switch (type.kind) {
    case 'bool':
    case 'string':
    case 'interface':
      return { kind: type.kind, name };
    case 'float':
      return { kind: type.basic === 'float32' ? 'float32' : 'float64', name };
    case 'integer':
    case 'duration':
      return { kind: 'integer', name, ...rangeOf(type.basic) };
    case 'pointer':
      return { kind: 'pointer', name, element: lazy(type.element) };
    case 'slice':
    case 'bytes':
    case 'array': {
      // A sample would give an IP address or a UUID as text, not as the bytes that it is.
      if (isTextOfDependency(type)) return { kind: 'unknown', name };
      const element = lazy(type.element);
      if (type.kind !== 'array') return { kind: 'slice', name, element };
      const { length } = type;
      return length === undefined
        ? { kind: 'unknown', name }
        : { kind: 'array', name, element, length };
    }
    case 'map':
      return { kind: 'map', name, element: lazy(type.element), key: lazy(type.key) };
    case 'struct':
      return { kind: 'struct', name, fields: once(() => fieldsOf(type.site, known)) };
    case 'func':
    case 'chan':
      return { kind: 'func', name };
    default:
      return { kind: 'unknown', name };
  }
}

function isTextOfDependency(type: ResolvedType): boolean {
  const owner = type.defined?.context.package.owner ?? 'project';
  return (
    owner !== 'project' && ['MarshalText', 'MarshalJSON'].some((name) => hasOrInherits(type, name))
  );
}

function fieldsOf(site: StructInstance, known: Known): Map<string, RunField> {
  const fields = new Map<string, RunField>();
  for (const field of site.struct.fields) {
    const type = runType(resolveType(field.type, site), known);
    for (const { text: name } of field.names)
      fields.set(name, { name, type, field, file: site.context.file });
  }
  return fields;
}
