import type { GoFile } from '../go/file';
import { limits } from '../go/limits';
import type { Field, GoType, Struct } from '../go/model';
import { findType, type InPackage } from '../go/package';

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

interface Context extends InPackage {
  readonly typeArguments: ReadonlyMap<string, RunType>;
  /** Each named type is made once, so that it can be known again. */
  readonly known: Map<string, RunType>;
}

const synonyms = new Map([
  ['byte', 'uint8'],
  ['rune', 'int32'],
]);

const standardTypes = new Map([
  ['time.Duration', 'int64'],
  ['time.Month', 'int'],
  ['time.Weekday', 'int'],
  ['encoding/json.Number', 'string'],
]);

export function runTypeOf(scope: InPackage, struct: Struct): StructType {
  const context: Context = { ...scope, typeArguments: new Map(), known: new Map() };
  const declared = struct.name === undefined ? undefined : findType(scope, struct.name);
  const isDeclared = declared?.type.kind === 'struct' && declared.type.struct === struct;
  const type: GoType = isDeclared
    ? { kind: 'named', name: declared.name }
    : { kind: 'struct', struct };
  return resolve(type, context, 0) as StructType;
}

export function pointedTo(type: RunType): RunType {
  for (let i = 0; type.kind === 'pointer' && i < limits.nesting; i++) type = type.element();
  return type;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function resolve(type: GoType, context: Context, depth: number): RunType {
  const lazy = (part: GoType): (() => RunType) => once(() => resolve(part, context, 0));
  const name = spell(type, context);
  switch (type.kind) {
    case 'named':
      return depth > limits.nesting ? { kind: 'unknown', name } : resolveName(type, context, depth);
    case 'pointer':
    case 'slice':
      return { kind: type.kind, name, element: lazy(type.element) };
    case 'array':
      if (!/^[1-9]\d*$|^0$/.test(type.length)) return { kind: 'unknown', name };
      return { kind: 'array', name, element: lazy(type.element), length: Number(type.length) };
    case 'map':
      return { kind: 'map', name, element: lazy(type.element), key: lazy(type.key) };
    case 'struct':
      return { kind: 'struct', name, fields: once(() => fieldsOf(type.struct, context)) };
    default:
      return { kind: type.kind === 'chan' ? 'func' : type.kind, name };
  }
}

function fieldsOf(struct: Struct, context: Context): Map<string, RunField> {
  const fields = new Map<string, RunField>();
  for (const field of struct.fields) {
    const type = resolve(field.type, context, 0);
    for (const { text: name } of field.names)
      fields.set(name, { name, type, field, file: context.file });
  }
  return fields;
}

function resolveName(
  type: Extract<GoType, { kind: 'named' }>,
  context: Context,
  depth: number,
): RunType {
  const name = spell(type, context);
  if (type.package) {
    const { path } =
      context.file.imports.find(
        (each) => (each.alias ?? each.path.split('/').at(-1)) === type.package,
      ) ?? {};
    const basic = standardTypes.get(`${path}.${type.name}`);
    return { ...basicType(basic ?? ''), name };
  }
  const known = context.typeArguments.get(type.name) ?? context.known.get(name);
  if (known) return known;
  const found = findType(context, type.name);
  if (!found) return basicType(type.name);
  const typeArguments = new Map(
    found.typeParameters.map((parameter, i): [string, RunType] => {
      const given = type.arguments?.[i];
      return [
        parameter,
        given ? resolve(given, context, depth + 1) : { kind: 'unknown', name: parameter },
      ];
    }),
  );
  const inside = { ...context, file: found.file, typeArguments };
  const underlying = resolve(found.type, inside, depth + 1);
  const resolved = found.alias ? underlying : { ...underlying, name };
  context.known.set(name, resolved);
  return resolved;
}

function basicType(written: string): RunType {
  const name = synonyms.get(written) ?? written;
  if (name === 'bool' || name === 'string' || name === 'float32' || name === 'float64') {
    return { kind: name, name };
  }
  if (name === 'any') return { kind: 'interface', name: 'interface {}' };
  if (name === 'error') return { kind: 'interface', name };
  const integer = /^u?int(8|16|32|64)?$|^uintptr$/.exec(name);
  if (!integer) return { kind: 'unknown', name };
  const count = 2n ** BigInt(integer[1] ?? 64);
  const min = name.startsWith('u') ? 0n : -count / 2n;
  return { kind: 'integer', name, min, max: min + count - 1n };
}

function spell(type: GoType, context: Context): string {
  switch (type.kind) {
    case 'named': {
      if (type.package) return `${type.package}.${type.name}`;
      const given = context.typeArguments.get(type.name) ?? basicType(type.name);
      if (given.kind !== 'unknown') return given.name;
      // The cut keeps a generic type that feeds itself ever larger arguments within bounds.
      const list = type.arguments
        ?.map((each) => spell(each, context))
        .join(',')
        .slice(0, 1000);
      return `${context.file.packageName ?? 'main'}.${type.name}${list ? `[${list}]` : ''}`;
    }
    case 'pointer':
      return `*${spell(type.element, context)}`;
    case 'slice':
      return `[]${spell(type.element, context)}`;
    case 'array':
      return `[${type.length}]${spell(type.element, context)}`;
    case 'map':
      return `map[${spell(type.key, context)}]${spell(type.element, context)}`;
    case 'interface':
      return 'interface {}';
    default:
      return type.kind;
  }
}
