import { tagOf } from '../context';
import type { Field } from '../go/model';
import { optionOf, type KeyInfo, type OptionInfo } from '../keys/lookup';
import { findPair } from '../tag/pairs';
import type { LocatedPair } from '../tag/parse';
import type { Item } from '../tag/values/model';
import { parseValue } from '../tag/values/parse';

export type Effect = NonNullable<OptionInfo['effect']>;

/** What a library makes of one field's tag. */
export interface FieldTagInfo {
  /** The key's pair, or that of the key which the library falls back on. */
  readonly pair: LocatedPair | undefined;
  /** The name that the tag gives, if it gives one that the library accepts. */
  readonly written: string | undefined;
  readonly options: readonly Item[];
  /** What the options do to the shape of the data, each with the first option that does it. */
  readonly effects: ReadonlyMap<Effect, Item>;
  /** The tag tells the library to pass over the field. */
  readonly skipped: boolean;
  /** An option leaves the field without a name, as xml's `chardata` does. */
  readonly nameless: boolean;
}

const untagged: FieldTagInfo = {
  pair: undefined,
  written: undefined,
  options: [],
  effects: new Map(),
  skipped: false,
  nameless: false,
};

/** A key that we know nothing of (`info` is undefined) is taken to follow json's example. */
export function readField(field: Field, key: string, info: KeyInfo | undefined): FieldTagInfo {
  const { pairs } = tagOf(field);
  const own = findPair(pairs, key);
  const pair = (!own?.value && info?.fallback && findPair(pairs, info.fallback)) || own;
  return pair ? readValue(pair.value, info, pair) : untagged;
}

export function readValue(
  value: string,
  info: KeyInfo | undefined,
  pair?: LocatedPair,
): FieldTagInfo {
  const { name, items } = parseValue(value, info?.syntax ?? 'options');
  const text = (info?.trims ? name?.text.trim() : name?.text) ?? '';
  const first =
    name && info?.nameIsOption
      ? [{ name: text, nameSpan: name.span, span: name.span, values: [] }]
      : [];
  const effects = new Map<Effect, Item>();
  let nameless = false;
  for (const item of [...first, ...items]) {
    const option = info && optionOf(info, item.name);
    // The rules from here on are about the elements.
    if (option?.effect === 'elements') break;
    if (option?.effect && !effects.has(option.effect)) effects.set(option.effect, item);
    // An option that is only tolerated belongs to a library that is not in use.
    nameless ||= option?.nameless === true && !option.unlisted;
  }
  const dash =
    value === '-' ? (info?.dashSkips ?? true) : text === '-' && info?.dashWithOptions === 'skip';
  return {
    pair,
    written: text !== '' && info?.naming?.pattern?.test(text) !== false ? text : undefined,
    options: items,
    effects,
    // gorm's `-:migration` still reads and writes the column.
    skipped: dash || (effects.has('skip') && effects.get('skip')!.parameter?.text !== 'migration'),
    nameless: nameless || effects.has('remain'),
  };
}
