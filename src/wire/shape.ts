import type { Context } from '../context';
import type { Struct } from '../go/model';
import { hasOrInherits } from '../types/methods';
import {
  instanceKey,
  pointedTo,
  resolveType,
  typeOfStruct,
  type ResolvedType,
  type StructInstance,
} from '../types/resolve';
import { once } from '../util/once';
import { hasMethod } from '../workspace/lookup';
import { effectiveFieldsAt } from './effective';
import { entryOf } from './entry';
import { structDocText } from './field-text';
import { membersOf, type Drafted } from './members';
import type { OwnMethod, Shape, WireType } from './model';
import { readerFor, type KeyOrLibrary, type Reader } from './reader';
import { readType, type TypeReader } from './wire-type';

/** What a library makes of a struct, which need not have its key. `context` is that of the struct's file. */
export function shapeOf(
  struct: Struct,
  context: Context,
  key: KeyOrLibrary,
  drafted?: Drafted,
): Shape {
  return shapeAt({ struct, context }, key, drafted);
}

export function shapeAt(site: StructInstance, key: KeyOrLibrary, drafted?: Drafted): Shape {
  return typeReader(readerFor(key, site.context, drafted), site.context).shapeAt(site);
}

/** The same for any type, as that of a value which is handed to the library. */
export function wireTypeOf(type: ResolvedType, context: Context, key: KeyOrLibrary): WireType {
  return readType(type, typeReader(readerFor(key, context), context));
}

function typeReader(reader: Reader, { options }: Context): TypeReader {
  const shapes = new Map<string, Shape>();
  const types: TypeReader = {
    info: reader.info,
    options,
    shapeAt(site) {
      const id = instanceKey(site);
      if (!shapes.has(id)) shapes.set(id, buildShape(id, site, reader, types));
      return shapes.get(id)!;
    },
  };
  return types;
}

function buildShape(id: string, site: StructInstance, reader: Reader, types: TypeReader): Shape {
  const { key, info } = reader;
  const { fields, nameless, ...rest } = effectiveFieldsAt(site, reader);
  const entries = once(() => fields.map((field) => entryOf(field, types)));
  return {
    ...rest,
    id,
    site,
    key,
    info,
    nameless: nameless.map((field) => entryOf(field, types)),
    get entries() {
      return entries();
    },
    get doc() {
      return structDocText(site.context.file.text, site.struct);
    },
    get method() {
      return methodAmong(info?.marshalers, site);
    },
    get readMethod() {
      return methodAmong(info?.unmarshalers, site);
    },
  };
}

function methodAmong(
  names: readonly string[] | undefined,
  site: StructInstance,
): OwnMethod | undefined {
  const type = typeOfStruct(site);
  const name = names?.find((each) => hasOrInherits(type, each));
  if (name === undefined) return undefined;
  const { defined } = type;
  if (defined && !defined.local && hasMethod(defined.context, defined.name, name)) return { name };
  const promotedFrom = membersOf(site).find(
    ({ field }) => field.embedded && hasOrInherits(pointedTo(resolveType(field.type, site)), name),
  );
  return { name, promotedFrom };
}
