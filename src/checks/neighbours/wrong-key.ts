import { tagOf } from '../../context';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { defaultKey } from '../../keys/usual';
import type { LocatedPair } from '../../tag/parse';
import { pointedTo, resolveType } from '../../types/resolve';
import { append } from '../../util/lists';
import type { Check, StructSubject } from '../check';
import { isHandedTo } from '../evidence';
import { renameKey } from '../fixing/changes';
import { fieldName } from '../wording';

export const wrongKey: Check = {
  code: 'wrong-key',
  severity: 'warning',
  summary: "Another encoder's key in place of the one that the other fields have.",
  description:
    'The library that the struct is written for does not see the tag, so the field gets its default name and no options. The key with at most half as many fields is reported, or else the one beside `json`, though it may be the right one. The fields of embedded structs count as other fields. Keys that share a struct by design, such as `uri` and `header` beside `json`, are not reported. Neither is a field with the keys of two encoders, unless a call reads the missing one.',
  example: [
    ' FirstName string `json:"first_name"`',
    ' LastName string `json:"last_name"`',
    '-CarPlate string `yaml:"car_plate"`',
    '+CarPlate string `json:"car_plate"`',
  ],
  *struct(subject) {
    for (const { field, pair, meant, from } of misplacedKeys(subject)) {
      const change = renameKey(tagOf(field).pairs.indexOf(pair), meant.key);
      const others = from ? `the fields of ${fieldName(from)}` : 'the other fields';
      // With another encoder's key beside it, the field may have all that the program reads.
      if (hasSecondEncoder(field, subject) && !isHandedTo(meant, subject)) continue;
      yield {
        span: pair.keySpan,
        message: `${fieldName(field)} has ${pair.key} where ${others} have ${meant.key}, so neither library sees all the tags`,
        fixes: [{ title: `Change to ${meant.key}`, safe: false, change }],
      };
    }
  },
};

interface Use {
  readonly field: Field;
  readonly pair: LocatedPair;
}

interface MisplacedKey extends Use {
  readonly meant: KeyInfo;
  /** The embedded field that shows what was meant, if the struct's own fields do not. */
  readonly from?: Field;
}

export function misplacedKeys(subject: StructSubject): MisplacedKey[] {
  const uses = encoderKeys(subject);
  if (uses.size === 1) return unlikeEmbedded(...[...uses][0]!, subject);
  return [...uses.values()].flatMap((few) => {
    const meant = [...uses].find(
      ([{ key }, many]) =>
        outweighs(key, many, few) && !few.some(({ field }) => hasKey(field, key)),
    )?.[0];
    // One library may read both keys.
    const [{ pair }] = few as [Use];
    if (
      !meant ||
      meant.fallback === pair.key ||
      subject.context.keys.get(pair.key)?.fallback === meant.key
    )
      return [];
    return few.filter(isNamed).map((use) => ({ ...use, meant }));
  });
}

/** Where neither key has twice the fields of the other, the commonest of all keys is the likelier. */
function outweighs(key: string, uses: readonly Use[], others: readonly Use[]): boolean {
  if (uses.length >= 2 * others.length) return true;
  return key === defaultKey && uses.length >= 2 && others.length < 2 * uses.length;
}

/** A struct of one key that embeds a struct of another. */
function unlikeEmbedded(
  own: KeyInfo,
  uses: readonly Use[],
  subject: StructSubject,
): MisplacedKey[] {
  if (uses.some(({ field }) => tagOf(field).pairs.length > 1)) return [];
  for (const from of subject.struct.fields) {
    if (!from.embedded || from.tag) continue;
    const type = pointedTo(resolveType(from.type, subject));
    if (type.kind !== 'struct') continue;
    const [meant, another] = encoderKeys(type.site).keys();
    if (meant && !another && meant.key !== own.key && meant.embedding === 'flat')
      return uses.filter(isNamed).map((use) => ({ ...use, meant, from }));
  }
  return [];
}

const hasKey = (field: Field, key: string): boolean =>
  tagOf(field).pairs.some((pair) => pair.key === key);

function hasSecondEncoder(field: Field, { context }: StructSubject): boolean {
  const keys = tagOf(field).pairs.flatMap(({ key }) => context.keys.get(key) ?? []);
  return keys.filter(isEncoder).length > 1;
}

/** Hiding one field from a second format is no mistake. */
const isNamed = ({ field, pair }: Use): boolean =>
  !field.embedded && !field.broken && !tagOf(field).error && /^[^,-]/.test(pair.value);

function encoderKeys({ struct, context }: StructSubject): Map<KeyInfo, Use[]> {
  const uses = new Map<KeyInfo, Use[]>();
  for (const field of struct.fields) {
    for (const pair of tagOf(field).pairs) {
      const info = context.keys.get(pair.key);
      if (info && isEncoder(info)) append(uses, info, { field, pair });
    }
  }
  return uses;
}

/** Its library takes every field, tagged or not, and writes as well as reads. */
function isEncoder({ naming, taggedOnly, role, syntax, options }: KeyInfo): boolean {
  if (!naming?.default || taggedOnly || role === 'request' || syntax !== 'options') return false;
  return options.get('omitempty')?.effect === 'omit-empty';
}
