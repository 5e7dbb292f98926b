import type { Declaration } from '../../go/declarations';
import type { GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { detached } from '../../text/detach';
import { append } from '../../util/lists';
import { openingsIn, openingsOf, type Among } from './openings';
import { spellingOf } from './spelling';

/** The structs of a file that must keep the same tags as this one: itself too, in the text's order. */
export function twinsInFile(struct: Struct, file: GoFile): readonly Struct[] {
  if (struct.defined && spelledLike(struct, file, 'anonymous').length === 0) return [struct];
  const alike = spelledLike(struct, file, 'all');
  return alike.includes(struct) ? alike : [struct];
}

export function spelledLike(struct: Struct, file: GoFile, among: Among): Struct[] {
  const index = indexOf(file);
  return openingsOf(struct, among)
    .flatMap((key) => {
      const candidates = index.get(key);
      if (!candidates) return [];
      candidates.bySpelling ??= groupBySpelling(candidates.declarations, among);
      return candidates.bySpelling.get(spellingOf(struct)) ?? [];
    })
    .sort((a, b) => a.span.start - b.span.start)
    .filter((each, at, all) => each !== all[at - 1]);
}

/** The declarations that may hold a struct with a twin in the file. Finding them takes no parse. */
export function mayHaveTwins(file: GoFile): Declaration[] {
  const index = indexOf(file);
  const anonymous = [...index.keys()].filter((key) => key.startsWith('anonymous '));
  // An opening whose second word is unknown may be that of any struct with the same first.
  const firstWords = new Set(anonymous.map((key) => key.split(' ')[1]));
  const found = new Set(
    [...index].flatMap(([key, { declarations }]) =>
      firstWords.has(key.split(' ')[1]) ? declarations : [],
    ),
  );
  return file.declarations.filter((declaration) => found.has(declaration));
}

interface Candidates {
  readonly declarations: Declaration[];
  bySpelling?: Map<string, Struct[]>;
}

const indexes = new WeakMap<GoFile, Map<string, Candidates>>();
const openings = new WeakMap<object, readonly string[]>();

function indexOf(file: GoFile): Map<string, Candidates> {
  let index = indexes.get(file);
  if (index) return index;
  indexes.set(file, (index = new Map<string, Candidates>()));
  for (const declaration of file.declarations) {
    const { holdsStruct, identity, text } = declaration;
    if (!holdsStruct) continue;
    if (!openings.has(identity))
      openings.set(identity, [...new Set(openingsIn(text))].map(detached));
    for (const key of openings.get(identity)!) {
      if (!index.get(key)?.declarations.push(declaration))
        index.set(key, { declarations: [declaration] });
    }
  }
  return index;
}

function groupBySpelling(declarations: Declaration[], among: Among): Map<string, Struct[]> {
  const groups = new Map<string, Struct[]>();
  for (const struct of declarations.flatMap(structsOf).flatMap(withNested))
    if (among === 'all' || !struct.defined) append(groups, spellingOf(struct), struct);
  return groups;
}
