// Which keys a new field or a new struct would have, going by the code around it.
import { tagOf, type Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { findPair } from '../tag/pairs';
import { infoOf } from '../usage/reach';
import { usesOf } from '../usage/uses';
import { mostCommonFirst } from '../util/lists';
import { takesNames } from '../wire/names';
import { keptPerNeighbour, keysInText, neighbourhoodsOf } from './auto/neighbours';
import { writtenName } from './names';
import { refusalToName } from './refusals';

export function keysOfFields(fields: readonly Field[]): string[] {
  return mostCommonFirst(fields.flatMap((field) => tagOf(field).pairs.map(({ key }) => key)));
}

const taggedStructsIn = (file: GoFile): Struct[] =>
  file.declarations
    .filter(({ holdsStruct, text }) => holdsStruct && /:\\?"/.test(text))
    .flatMap(structsOf)
    .flatMap(withNested);

const declarationKeys = new WeakMap<object, readonly string[]>();

function keysOfDeclaration({ holdsStruct, identity, text }: Declaration): readonly string[] {
  if (!holdsStruct) return [];
  if (!declarationKeys.has(identity)) declarationKeys.set(identity, keysInText(text));
  return declarationKeys.get(identity)!;
}

const around = new WeakMap<Context, readonly string[]>();

/** The known keys in use in the file, then the package, then the module, the most frequent first. */
export function keysAround(context: Context): readonly string[] {
  let keys = around.get(context);
  if (keys) return keys;
  const own = context.file.declarations.flatMap(keysOfDeclaration);
  const farther = neighbourhoodsOf(context).map(({ neighbours }) =>
    neighbours().flatMap((neighbour) => [...neighbour.keys]),
  );
  keys = [...new Set([own, ...farther].flatMap(mostCommonFirst))].filter((key) =>
    context.keys.get(key),
  );
  around.set(context, keys);
  return keys;
}

/** The keys under which most of a struct's tagged fields spell a name. */
function keysNamedIn(
  { fields }: Struct,
  context: Context,
  isExempt: (field: Field, key: string) => boolean = () => false,
): string[] {
  const tagged = fields.filter((field) => !field.embedded && tagOf(field).pairs.length > 0);
  return keysOfFields(tagged).filter((key) => {
    if (!context.keys.get(key)?.naming) return false;
    const unnamed = tagged.filter((field) => {
      const pair = findPair(tagOf(field).pairs, key);
      return !pair || writtenName(pair, context) === undefined;
    });
    const named = tagged.length - unnamed.length;
    const counts = (field: Field): boolean =>
      findPair(tagOf(field).pairs, key)?.value !== '-' && !isExempt(field, key);
    return named > unnamed.length || (named > 0 && named > unnamed.filter(counts).length);
  });
}

const keysByStruct = (structs: readonly Struct[], context: Context): string[][] =>
  structs.map((struct) => keysNamedIn(struct, context)).filter((keys) => keys.length > 0);

const keysOfNeighbour = keptPerNeighbour(keysByStruct);

function inMost(lists: readonly (readonly string[])[]): string[] {
  return mostCommonFirst(lists.flat()).filter(
    (key) => 2 * lists.filter((keys) => keys.includes(key)).length > lists.length,
  );
}

/** The keys that most structs name their fields under: in the file, or else farther out. */
export function usualKeysNearby(context: Context): string[] {
  const lists = keysByStruct(taggedStructsIn(context.file), context);
  for (const { neighbours } of neighbourhoodsOf(context)) {
    if (inMost(lists).length > 0) break;
    lists.push(...neighbours().flatMap((neighbour) => keysOfNeighbour(neighbour, context)));
  }
  return inMost(lists);
}

/** The keys in which the libraries that get the struct look for names. */
function keysByUse(struct: Struct, context: Context): string[] {
  const isTagged = struct.fields.some(({ tag }) => tag);
  return usesOf(context, struct).flatMap((use) => {
    // A struct with tags for one library is often dumped through another, for a log.
    const info = use.certain && !(isTagged && use.direction === 'write') && infoOf(use, context);
    return info && info.naming && (info.taggedOnly || takesNames(info)) ? use.key : [];
  });
}

/** The keys that most of these structs name their fields under or are used by; else those nearby. */
export function usualKeysOf(structs: ReadonlyMap<Struct, Context>): string[] {
  const lists = [...structs]
    .map(([struct, context]) => {
      const named = keysNamedIn(struct, context, (field, key) => {
        const row = { field, name: field.names[0]!.text, pairs: tagOf(field).pairs };
        return refusalToName(row, key, { struct, context }) !== undefined;
      });
      return [...new Set([...named, ...keysByUse(struct, context)])];
    })
    .filter((keys) => keys.length > 0);
  const [context] = structs.values();
  return lists.length > 0 || !context ? inMost(lists) : usualKeysNearby(context);
}
