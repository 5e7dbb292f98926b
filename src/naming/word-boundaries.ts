import { joinWords, type Case } from './cases';
import type { SplitSample } from './convention';
import { lettersOf } from './words';

/**
 * Where an author cuts words differently from us, as in `github_token` and `line_1`, and how each
 * initialism is spelt, as in `userId` beside `iconURL`. Each count is the names for, less those against.
 */
export interface Joints {
  readonly cuts: ReadonlyMap<string, number>;
  readonly capitals: ReadonlyMap<string, number>;
}

/** A run of letters or of digits in a field's name. */
interface Piece {
  readonly text: string;
  readonly startsWord: boolean;
  /** What to look up for the joint before it, the most specific first. */
  readonly joints: readonly string[];
}

const isDigits = (text: string): boolean => /^\d/.test(text);
const isInitialism = (text: string): boolean => /.\p{Lu}/u.test(text);

/** A word that a number counts, as in Line1, and not one that it belongs to, as in SHA1 or Base64. */
const isCounted = (text: string): boolean =>
  /^\p{Lu}\p{Ll}{2,}$/u.test(text) && !/^(?:Base|Crc|Float|Int|Ipv|Oauth|Sha|Uint|Utf)$/.test(text);

function piecesOf(words: readonly string[]): Piece[] {
  let before = '';
  return words.flatMap((word) =>
    word.match(/\d+|\D+/g)!.map((text, i) => {
      const previous = before;
      before = text;
      const own = `${previous} ${text}`.toLowerCase().replace(/\d+/g, '#');
      const joints = isDigits(text) && isCounted(previous) ? [own, '#'] : [own];
      return { text, startsWord: i === 0, joints };
    }),
  );
}

export function learnJoints(samples: readonly SplitSample[]): Joints {
  const cuts = new Map<string, number>();
  const capitals = new Map<string, number>();
  const count = (counts: Map<string, number>, key: string, holds: boolean): unknown =>
    counts.set(key, (counts.get(key) ?? 0) + (holds ? 1 : -1));

  for (const { field, words, name } of samples) {
    if (lettersOf(name) !== lettersOf(field)) continue;
    const separated = /[_ -]/.test(name);
    const humped = !separated && /\p{Ll}/u.test(name) && /.\p{Lu}/u.test(name);
    let at = 0;
    piecesOf(words).forEach(({ text, joints }, i, pieces) => {
      const from = at;
      while (/[_ -]/.test(name.charAt(at))) at++;
      const cut = at > from || (humped && /\p{Lu}/u.test(name.charAt(at)));
      const written = name.slice(at, (at += text.length));
      if (i === 0) return;
      if (humped && cut && isInitialism(text)) count(capitals, text, written === text);
      // `userid` is a matter of case, where `timestamp` may be one word to its author.
      const tells = isDigits(text)
        ? !humped
        : separated || ![text, pieces[i - 1]!.text].some(isInitialism);
      if (tells) for (const joint of joints) count(cuts, joint, cut);
    });
  }
  return { cuts, capitals };
}

/** The cases that keep an initialism's capitals, for those that do not. */
const withCapitals: Partial<Record<Case, Case>> = {
  camelcase: 'camelcase',
  plaincamelcase: 'camelcase',
  pascalcase: 'pascalcase',
  plainpascalcase: 'pascalcase',
};

/** Spells words in a case, with the habits that `sources` show. An earlier source outranks a later one. */
export function spellLike(
  sources: readonly (() => Joints)[],
  words: readonly string[],
  style: Case,
): string {
  const recut: string[] = [];
  for (const { text, startsWord, joints } of piecesOf(words)) {
    if (recut.length === 0 || (isCut(sources, joints) ?? startsWord)) recut.push(text);
    else recut[recut.length - 1] += startsWord ? text.toLowerCase() : text;
  }
  const humped = withCapitals[style];
  if (!humped) return joinWords(recut, style, words.join(''));

  const keepsCapitals = (word: string): boolean => {
    const source = sources.find((joints) => joints().capitals.size > 0);
    const count = source?.().capitals.get(word);
    return count ? count > 0 : style === humped;
  };
  const spelt = recut.map((word) =>
    isInitialism(word) && !keepsCapitals(word) ? word.toLowerCase() : word,
  );
  return joinWords(spelt, humped, '');
}

function isCut(sources: readonly (() => Joints)[], joints: readonly string[]): boolean | undefined {
  for (const source of sources) {
    const count = joints.map((joint) => source().cuts.get(joint)).find(Boolean);
    if (count) return count > 0;
  }
  return undefined;
}
