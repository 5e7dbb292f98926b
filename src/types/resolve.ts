// Follows the names in a field's type, across files and packages, to what the type really is.
import type { Context } from '../context';
import { contextIn } from '../workspace/contexts';
import { findNamedType, type FullName } from './find-type';
import { limits } from '../go/limits';
import { findLocalType } from '../go/local-types';
import type { GoType, Struct } from '../go/model';
import type { TypeSpec } from '../go/type-specs';
import { once } from '../util/once';

/** Types recur, so their parts are worked out when asked for. */
type Lazy = () => ResolvedType;

/** A struct, and what gives the types of its fields their meaning. */
export interface StructInstance {
  /** That of the file which the struct is in. */
  readonly context: Context;
  readonly struct: Struct;
  /** By parameter, where a generic type has been instantiated. */
  readonly typeArguments?: ReadonlyMap<string, Lazy>;
}

/** A type declared with a name of its own, which can have methods. */
export interface Defined {
  readonly name: string;
  readonly context: Context;
  readonly arguments: readonly Lazy[];
  /** Declared in a function, and so without methods. */
  readonly local: boolean;
}

/** What a type is underneath its names. `kind` is a `TypeKind`, or one that no option suits. */
export type ResolvedType = { readonly defined?: Defined } & (
  | {
      readonly kind: 'bool' | 'integer' | 'float' | 'complex' | 'string' | 'duration';
      /** The predeclared type, with `byte` as `uint8` and `rune` as `int32`. */
      readonly basic: string;
    }
  | { readonly kind: 'pointer' | 'slice' | 'bytes'; readonly element: Lazy }
  | { readonly kind: 'array'; readonly element: Lazy; readonly length: number | undefined }
  | { readonly kind: 'map'; readonly element: Lazy; readonly key: Lazy }
  | { readonly kind: 'struct' | 'time'; readonly site: StructInstance }
  | { readonly kind: 'interface' | 'func' | 'chan' }
  | {
      readonly kind: 'unknown';
      readonly written?: string;
      /** Why, if the user can do something about it: a phrase without a full stop. */
      readonly reason?: string;
      /** Only for work that stays in the project: which type of another package it is. */
      readonly foreign?: FullName;
    }
);

/** Where a type is written. */
interface TypeScope extends Omit<StructInstance, 'struct'> {
  readonly offset: number;
}

type Named = Extract<GoType, { kind: 'named' }>;

/** Follows the names in the type of a field of `site`. What cannot be followed is `unknown`. */
export function resolveType(type: GoType, site: StructInstance): ResolvedType {
  const { context, typeArguments, struct } = site;
  return resolve(type, { context, typeArguments, offset: struct.span.start }, 0);
}

/** The same for a type that is written anywhere else in a file. */
export function resolveAt(
  type: GoType,
  { context, offset }: Pick<TypeScope, 'context' | 'offset'>,
): ResolvedType {
  return resolve(type, { context, offset }, 0);
}

/** The type of the struct itself: with its name and methods, if it is declared as `type T struct`. */
export function typeOfStruct(site: StructInstance): ResolvedType {
  const { struct } = site;
  const named = struct.defined && resolveType({ kind: 'named', name: struct.name! }, site);
  return named && 'site' in named && named.site.struct === struct
    ? named
    : { kind: 'struct', site };
}

/** What is left when all pointers are followed. */
export function pointedTo(type: ResolvedType): ResolvedType {
  for (let hops = 0; type.kind === 'pointer'; hops++)
    type = hops < limits.nesting ? type.element() : { kind: 'unknown' };
  return type;
}

/** The import path and the name of a defined type, as in `time.Time` or `encoding/json.Number`. */
export function wellKnownName({ defined }: ResolvedType): string | undefined {
  const importPath = defined?.context.package.importPath;
  return importPath && !defined.local ? `${importPath}.${defined.name}` : undefined;
}

function resolve(type: GoType, place: TypeScope, depth: number): ResolvedType {
  const lazy = (part: GoType): Lazy => once(() => resolve(part, place, 0));
  switch (type.kind) {
    case 'named':
      return resolveName(type, place, depth + 1);
    case 'pointer':
      return { kind: 'pointer', element: lazy(type.element) };
    case 'slice': {
      const element = type.element.kind === 'named' && resolve(type.element, place, depth + 1);
      const holdsBytes = element && 'basic' in element && element.basic === 'uint8';
      return { kind: holdsBytes ? 'bytes' : 'slice', element: lazy(type.element) };
    }
    case 'array': {
      const length = /^(0|[1-9]\d*|0x[\da-f]+)$/i.test(type.length)
        ? Number(type.length)
        : undefined;
      return { kind: 'array', element: lazy(type.element), length };
    }
    case 'map':
      return { kind: 'map', element: lazy(type.element), key: lazy(type.key) };
    case 'struct': {
      const { context, typeArguments } = place;
      return { kind: 'struct', site: { context, struct: type.struct, typeArguments } };
    }
    default:
      return { kind: type.kind };
  }
}

function resolveName(type: Named, place: TypeScope, depth: number): ResolvedType {
  const { name } = type;
  const { context } = place;
  if (depth > limits.nesting) return unknown(type, 'its declaration leads back to itself');

  if (type.package === undefined) {
    const local = findLocalType(context.file, place.offset, name);
    if (local === 'parameter') return place.typeArguments?.get(name)?.() ?? unknown(type);
    if (local === 'unreadable') return unknown(type);
    if (local) return instantiate(type, place, { spec: local, context, local: true }, depth);
  }
  const found = findNamedType(context, type);
  if (!found.spec) {
    const builtIn = type.package === undefined ? predeclared.get(name) : undefined;
    return builtIn ?? unknown(type, found.reason, found.foreign);
  }
  const declared = {
    spec: found.spec,
    context: contextIn(context, found.spec.file, found.package),
    local: false,
  };
  return instantiate(type, place, declared, depth);
}

function unknown(
  { name, package: qualifier }: Named,
  reason?: string,
  foreign?: FullName,
): ResolvedType {
  return { kind: 'unknown', written: qualifier ? `${qualifier}.${name}` : name, reason, foreign };
}

function instantiate(
  type: Named,
  place: TypeScope,
  { spec, context, local }: { spec: TypeSpec; context: Context; local: boolean },
  depth: number,
): ResolvedType {
  const given = spec.typeParameters.map((parameter, index): [string, Lazy] => {
    const argument = type.arguments?.[index];
    return [
      parameter,
      once(() =>
        argument ? resolve(argument, place, depth) : { kind: 'unknown', written: parameter },
      ),
    ];
  });
  const typeArguments = given.length > 0 ? new Map(given) : undefined;
  const underlying = resolve(spec.type, { context, typeArguments, offset: spec.end - 1 }, depth);
  if (spec.alias) return underlying;

  const defined = { name: spec.name, context, arguments: given.map(([, each]) => each), local };
  // Libraries treat these two specially, but not a type that is defined from one of them.
  const ofTime = !local && context.package.importPath === 'time' ? spec.name : undefined;
  if ('site' in underlying)
    return { kind: ofTime === 'Time' ? 'time' : 'struct', site: underlying.site, defined };
  if ('basic' in underlying && underlying.basic === 'int64')
    return { kind: ofTime === 'Duration' ? 'duration' : 'integer', basic: 'int64', defined };
  return { ...underlying, defined };
}

const basics = {
  bool: 'bool',
  string: 'string',
  integer: 'int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr',
  float: 'float32 float64',
  complex: 'complex64 complex128',
};

const predeclared = new Map<string, ResolvedType>([
  ...Object.entries(basics).flatMap(([kind, names]) =>
    names.split(' ').map((basic) => [basic, { kind: kind as keyof typeof basics, basic }] as const),
  ),
  ['byte', { kind: 'integer', basic: 'uint8' }],
  ['rune', { kind: 'integer', basic: 'int32' }],
  ['any', { kind: 'interface' }],
  ['error', { kind: 'interface' }],
]);

const packageNameOf = ({ file }: Context): string => file.packageName ?? 'main';

/** The type as `%T` prints it, though a struct without a name is just `struct`. Long names are cut. */
export function spellType(type: ResolvedType, qualifier = packageNameOf): string {
  let parts = 0;
  const spell = (each: ResolvedType): string => {
    if (++parts > 2 * limits.nesting) return '…';
    if (each.defined) {
      const { name, context, arguments: given } = each.defined;
      const list = given.map((argument) => spell(argument())).join(',');
      return `${qualifier(context)}.${name}${list && `[${list}]`}`;
    }
    if ('basic' in each) return each.basic;
    if (each.kind === 'pointer') return `*${spell(each.element())}`;
    if (each.kind === 'map') return `map[${spell(each.key())}]${spell(each.element())}`;
    if (each.kind === 'array') return `[${each.length ?? '…'}]${spell(each.element())}`;
    if ('element' in each) return `[]${spell(each.element())}`;
    if (each.kind === 'unknown') return each.written ?? 'unknown';
    return each.kind === 'interface' ? 'interface {}' : each.kind;
  };
  return spell(type);
}

/** Tells struct types apart, `Page[User]` from `Page[Order]` too. */
export function instanceKey({ context, struct, typeArguments }: StructInstance): string {
  // Two packages may both be called v1.
  const given = Array.from(typeArguments?.values() ?? [], (argument) =>
    spellType(argument(), ({ file }) => file.path),
  );
  return `${struct.span.start} ${context.file.path} ${given.join()}`;
}
