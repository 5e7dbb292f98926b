import { keySettings } from '../../config/options';
import { tagOf, type Context } from '../../context';
import type { Struct } from '../../go/model';
import type { KeyInfo, Keys } from '../../keys/lookup';
import { otherKeys } from '../../keys/other-keys';
import { findPair } from '../../tag/pairs';
import { nearest } from '../../text/nearest';
import type { Check } from '../check';
import { renameKey } from '../fixing/changes';
import { isSwap } from '../typos';

export const mistypedKey: Check = {
  code: 'mistyped-key',
  severity: 'warning',
  summary: 'A misspelt key, such as `josn`.',
  description:
    'The library looks its key up by the exact spelling, so it treats the field as untagged. Anyone may invent a key, so only likely slips are reported. To accept a key of your own, list it in `customKeys`.',
  example: ['-Payer string `josn:"payer"`', '+Payer string `json:"payer"`'],
  *field({ field, struct, context }) {
    const { pairs } = tagOf(field);
    for (const [index, { key, keySpan }] of pairs.entries()) {
      const meant = isInUse(key, context) ? undefined : nearKey(key, context.keys);
      if (!meant || findPair(pairs, meant.key)) continue;
      const uses = usesIn(struct);
      const isOddOneOut = (uses.get(meant.key) ?? 0) > 0 && uses.get(key) === 1;
      if (!isOddOneOut && !isPlainSlip(key, meant)) continue;
      yield {
        span: keySpan,
        message: `${key} looks like a misspelling of ${meant.key}, whose library will not see it`,
        fixes: [
          { title: `Change to ${meant.key}`, safe: false, change: renameKey(index, meant.key) },
        ],
      };
    }
  },
};

function isInUse(key: string, { keys, options }: Context): boolean {
  return (
    keys.get(key) !== undefined ||
    otherKeys.has(key) ||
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
