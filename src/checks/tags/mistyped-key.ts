import { keySettings } from '../../config/options';
import { tagOf, type Context } from '../../context';
import type { Struct } from '../../go/model';
import { optionOf, type KeyInfo, type Keys } from '../../keys/lookup';
import { otherKeys } from '../../keys/other-keys';
import { findPair } from '../../tag/pairs';
import type { LocatedPair } from '../../tag/parse';
import { withOption } from '../../tag/values/edit';
import { parseValue } from '../../tag/values/parse';
import { nearest } from '../../text/nearest';
import type { Check, FieldSubject, Fix, Problem } from '../check';
import { renameKey, replacePair } from '../fixing/changes';
import { moduleMatches } from '../module-text';
import { bareLetters, writtenNames } from '../neighbours/written-names';
import { isSwap } from '../typos';
import { fieldName, quoted, readerOf } from '../wording';

export const mistypedKey: Check = {
  code: 'mistyped-key',
  severity: 'warning',
  summary: 'A misspelt key, such as `josn`.',
  description:
    'The library looks its key up by the exact spelling, so it treats the field as untagged. Anyone may invent a key, so only likely slips are reported: those of a key that we know or that the other fields have, and text that stands before a key without a space, as in `unique;gorm`. To accept a key of your own, list it in `customKeys`.',
  example: ['-Payer string `josn:"payer"`', '+Payer string `json:"payer"`'],
  *field(subject) {
    const { field, context } = subject;
    const { pairs } = tagOf(field);
    for (const [index, pair] of pairs.entries()) {
      if (isInUse(pair.key, context)) continue;
      const meant =
        misspeltKnownKey(pair.key, subject) ??
        misnamedRules(pair, context) ??
        misspeltOwnKey(pair, subject);
      if (meant === undefined) yield* junkBeforeKey(pair, index, subject);
      else if (!findPair(pairs, meant))
        yield {
          span: pair.keySpan,
          message: `unknown key ${quoted(pair.key)}; did you mean ${quoted(meant)}?`,
          fixes: [{ title: `Change to ${meant}`, safe: false, change: renameKey(index, meant) }],
        };
    }
  },
};

function misspeltKnownKey(word: string, { struct, context }: FieldSubject): string | undefined {
  const meant = otherKeys.has(word) ? undefined : nearKey(word, context.keys);
  if (!meant) return undefined;
  const uses = usesIn(struct);
  const isOddOneOut = uses.has(meant.key) && uses.get(word) === 1;
  return isOddOneOut || isPlainSlip(word, meant) ? meant.key : undefined;
}

/** `validator:"required"`: another ending on the key of a library that is in use and has all these rules. */
function misnamedRules({ key, value }: LocatedPair, context: Context): string | undefined {
  const { keys } = context;
  if (!/^[a-z]{7,11}$/.test(key)) return undefined;
  const meant = keys
    .all()
    .find((each) => each.syntax === 'rules' && each.key.startsWith(key.slice(0, 7)));
  if (!meant || meant.guessed) return undefined;
  const { items } = parseValue(value, meant.syntax);
  if (items.length === 0 || !items.every(({ name }) => optionOf(meant, name))) return undefined;
  // The program may tell the library to read this key, or read it itself.
  return moduleMatches(context, new RegExp(`[(=] *"${key}"`)) ? undefined : meant.key;
}

/** The one `struct:"sprint"` on Sprint, where the other fields are named under `structs`. */
function misspeltOwnKey({ key, value }: LocatedPair, subject: FieldSubject): string | undefined {
  if (key.length < 4 || usesIn(subject.struct).get(key) !== 1) return undefined;
  const own = bareLetters(fieldName(subject.field));
  if (!value.split(',').some((item) => bareLetters(item) === own)) return undefined;
  const usual = [...writtenNames(subject)].filter(
    ([each, names]) => each !== key && !names[0]!.info,
  );
  return nearest(
    key,
    usual.map(([each]) => each),
    1,
  );
}

/** Go takes all of `unique;gorm` for the key. A dot, dash or underscore makes a key of one's own. */
function* junkBeforeKey(
  pair: LocatedPair,
  index: number,
  { field, context }: FieldSubject,
): Iterable<Problem> {
  const [, junk, key] = /^(.{0,60}?)[^\p{L}\p{N}_./[\]-]+(\w+)$/u.exec(pair.key) ?? [];
  const meant = key === undefined ? undefined : context.keys.get(key);
  if (!meant) return;
  const fixTo = (value: string): Fix => ({
    title: `Change to ${meant.key}:${quoted(value)}`,
    safe: false,
    change: replacePair(index, meant.key, value),
  });
  const options = junk!.split(/[,;]/).filter((word) => optionOf(meant, word));
  const merged = options.reduce(
    (value, option) => withOption(value, option, meant.syntax),
    pair.value,
  );
  yield {
    span: pair.keySpan,
    message: `Go reads the key as ${quoted(pair.key)}, so ${readerOf(meant)} ignores it`,
    fixes: findPair(tagOf(field).pairs, meant.key)
      ? []
      : [...new Set([merged, pair.value])].map(fixTo),
  };
}

function isInUse(key: string, { keys, options }: Context): boolean {
  return (
    keys.get(key) !== undefined ||
    options.addKeys.includes(key) ||
    options.sortPriority.includes(key) ||
    Object.keys(keySettings(options, key)).length > 0
  );
}

/** A project has few keys of its own and writes each many times. */
const nearKeys = new WeakMap<Keys, Map<string, KeyInfo | undefined>>();

function nearKey(word: string, keys: Keys): KeyInfo | undefined {
  let known = nearKeys.get(keys);
  if (!known || known.size > 1000) nearKeys.set(keys, (known = new Map<string, KeyInfo>()));
  if (!known.has(word)) {
    const names = keys.all().map(({ key }) => key);
    const near = nearest(word, names, word.length < 3 ? 0 : 1);
    known.set(word, near === undefined ? undefined : keys.get(near));
  }
  return known.get(word);
}

/** Libraries name their keys after others (`ejson`, `jsonx`, `zorm`), and short words have many neighbours. */
function isPlainSlip(word: string, { key, role }: KeyInfo): boolean {
  const isDistinctive = role === 'output' || role === 'storage' || key.length > 6;
  if (!isDistinctive) return false;
  if (isSwap(word, key) || word.replace(/(.)\1/, '$1') === key) return true;
  const keepsEnds = word[0] === key[0] && !word.startsWith(key) && !key.startsWith(word);
  return key.length > 3 && keepsEnds;
}

const uses = new WeakMap<Struct, Map<string, number>>();

function usesIn(struct: Struct): ReadonlyMap<string, number> {
  let counts = uses.get(struct);
  if (counts) return counts;
  uses.set(struct, (counts = new Map<string, number>()));
  for (const field of struct.fields) {
    for (const { key } of tagOf(field).pairs) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
