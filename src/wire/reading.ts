import { parseFor } from '../keys/parse';
import { optionOf, type KeyInfo, type OptionInfo } from '../keys/lookup';
import { parseBool } from '../tag/literals';
import { findPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import type { Item } from '../tag/values/model';
import { parseValue } from '../tag/values/parse';
import { textOf } from '../text/span';

export type Effect = NonNullable<OptionInfo['effect']>;

/** What a library makes of one field's tag. */
export interface FieldTagInfo {
  /** The key's pair, or that of the key which the library falls back on. */
  readonly pair: Pair | undefined;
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
export function readTag(
  pairs: readonly Pair[],
  key: string,
  info: KeyInfo | undefined,
): FieldTagInfo {
  const own = findPair(pairs, key);
  const pair = (!own?.value && info?.fallback && findPair(pairs, info.fallback)) || own;
  const reading = pair ? readValue(pair.value, info, pair) : untagged;
  return saysTrue(pairs, info?.companions?.skip) ? { ...reading, skipped: true } : reading;
}

/** The value under a key that a library may or may not have. */
export function valueUnder(pairs: readonly Pair[], key: string | undefined): string | undefined {
  return key === undefined ? undefined : findPair(pairs, key)?.value;
}

export function saysTrue(pairs: readonly Pair[], key: string | undefined): boolean {
  return key !== undefined && parseBool(valueUnder(pairs, key) ?? '') === true;
}

export function readValue(value: string, info: KeyInfo | undefined, pair?: Pair): FieldTagInfo {
  // The first space ends a namespace, even after a comma: `id, omitempty` names an element omitempty.
  const parsed = info?.naming?.pathSeparator
    ? value.replace(/^[^ ]* /, (namespace) => namespace.replaceAll(',', '_'))
    : value;
  const { name, items } = info ? parseFor(parsed, info) : parseValue(value, 'options');
  const spelled = name && parsed !== value ? textOf(value, name.span) : name?.text;
  // A name that is the parameter of an option keeps its spaces.
  const text = (info?.trims && name?.span.start === 0 ? spelled?.trim() : spelled) ?? '';
  const all =
    name && info?.nameIsOption
      ? [{ name: text, nameSpan: name.span, span: name.span, values: [] }, ...items]
      : items;
  let found: Map<Effect, Item> | undefined;
  let nameless = false;
  for (const item of all) {
    const option = info && optionOf(info, item.name);
    // The rules from here on are about the elements.
    if (option?.effect === 'elements') break;
    // Where inlining allows no name, the name wins.
    if (option?.effect === 'inline' && option.nameless && text !== '') continue;
    if (option?.effect && !found?.has(option.effect))
      (found ??= new Map()).set(option.effect, item);
    // An option that is only tolerated belongs to a library that is not in use.
    nameless ||= option?.nameless === true && !option.unlisted && option.effect !== 'inline';
  }
  const effects = found ?? untagged.effects;
  const dash =
    value === '-' ? (info?.dashSkips ?? true) : text === '-' && info?.dashWithOptions === 'skip';
  const given = effects.get('name')?.parameter?.text ?? text;
  return {
    pair,
    written: acceptedName(given, info),
    options: items,
    effects,
    // gorm's `-:migration` still reads and writes the column.
    skipped: dash || (effects.has('skip') && effects.get('skip')!.parameter?.text !== 'migration'),
    nameless: nameless || effects.has('remain'),
  };
}

function acceptedName(name: string, info: KeyInfo | undefined): string | undefined {
  const naming = info?.naming;
  return (
    (naming?.pattern?.test(name) === false ? naming.salvaged?.exec(name)?.[0] : name) || undefined
  );
}
