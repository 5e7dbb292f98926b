// The names that a struct's tags spell out, for the checks that compare them with their fields and
// with each other. A key that we do not know counts if its values plainly follow the fields' names.
import { tagOf } from '../../context';
import type { Field, Struct } from '../../go/model';
import type { KeyInfo, Keys } from '../../keys/lookup';
import type { LocatedPair } from '../../tag/parse';
import type { Piece } from '../../tag/values/model';
import { parseValue } from '../../tag/values/parse';
import { pieceAt, split, whole } from '../../tag/values/pieces';
import type { Span } from '../../text/span';
import { append } from '../../util/lists';
import type { StructSubject } from '../check';
import { placeOf } from '../subject';
import { fieldName } from '../wording';

/** The span counts within the pair's value. */
export interface WrittenName extends Piece {
  readonly field: Field;
  readonly pair: LocatedPair;
  /** The place of the pair in its tag. */
  readonly index: number;
  /** Absent for a key that we do not know. */
  readonly info: KeyInfo | undefined;
  /** The name without case and separators. */
  readonly letters: string;
  /** The same of the field's Go name. */
  readonly fieldLetters: string;
}

/** By key, in the order of the fields. */
export type WrittenNames = ReadonlyMap<string, readonly WrittenName[]>;

/** No real name is longer, and comparing two takes the square of their length. */
const maxLength = 100;

const known = new WeakMap<Struct, { keys: Keys; names: WrittenNames }>();

export function writtenNames({ struct, context: { keys } }: StructSubject): WrittenNames {
  let entry = known.get(struct);
  if (entry?.keys !== keys) known.set(struct, (entry = { keys, names: read(struct, keys) }));
  return entry.names;
}

function read(struct: Struct, keys: Keys): WrittenNames {
  const names = new Map<string, WrittenName[]>();
  /** Of unknown keys: the first items of their values, and the second, as in `attr,created-at`. */
  const candidates = [new Map<string, WrittenName[]>(), new Map<string, WrittenName[]>()];
  for (const field of struct.fields) {
    const { pairs, error } = tagOf(field);
    if (error || field.broken || field.embedded || field.names.length > 1) continue;
    const goName = fieldName(field);
    if (goName.length > maxLength) continue;
    const fieldLetters = bareLetters(goName);
    pairs.forEach((pair, index) => {
      const { key, value } = pair;
      const info = keys.get(key);
      if (info && (!info.naming || info.naming.specialFields?.includes(goName))) return;
      if (pairs.findIndex((each) => each.key === key) < index) return;
      const add = (to: Map<string, WrittenName[]>, piece: Piece | undefined): void => {
        if (!piece || piece.text === '' || piece.text === '-' || piece.text.length > maxLength)
          return;
        const { text, span } = piece;
        append(to, key, {
          text,
          span,
          field,
          pair,
          index,
          info,
          letters: bareLetters(text),
          fieldLetters,
        });
      };
      if (info) return add(names, parseValue(value, info.syntax).name);
      const items = split(value, whole(value), ',').map((span) => pieceAt(value, span));
      candidates.forEach((to, at) =>
        add(to, /\s/.test(items[at]?.text.trim() ?? '') ? undefined : items[at]),
      );
    });
  }
  for (const byKey of candidates)
    for (const [key, found] of byKey)
      if (!names.has(key) && followFields(found)) names.set(key, found);
  return names;
}

function followFields(names: readonly WrittenName[]): boolean {
  const following = names.filter(namesItsField).length;
  return following >= 2 && following >= names.length / 2;
}

/** With or without a prefix, as `crate_width` names Width. */
export function namesItsField({ letters, fieldLetters }: WrittenName): boolean {
  return letters.endsWith(fieldLetters);
}

export function bareLetters(name: string): string {
  return name.replace(/[\0-/:-@[-`{-\x7f]/g, '').toLowerCase();
}

/** Where the name stands in the file. */
export function placeOfName(name: WrittenName): Span {
  return placeOf(name, name.span);
}

/** The names of each field that has several. */
export function namesByField(subject: StructSubject): WrittenName[][] {
  const byKey = writtenNames(subject);
  if (byKey.size < 2) return [];
  const byField = new Map<Field, WrittenName[]>();
  for (const names of byKey.values()) for (const name of names) append(byField, name.field, name);
  return [...byField.values()].filter((names) => names.length > 1);
}
