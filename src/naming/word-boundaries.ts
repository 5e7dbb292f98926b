import { joinWords, type Case } from './cases';
import type { SplitExample } from './convention';
import { lettersOf } from './words';

/**
 * Where an author cuts words differently from us, as in `github_token` and `line_1`, and how each
 * initialism is spelt, as in `userId` beside `iconURL`. Each count is the names for, less those against.
 */
export interface WordBoundaries {
  readonly cuts: ReadonlyMap<string, number>;
  readonly capitals: ReadonlyMap<string, number>;
}

/** A run of letters or of digits in a field's name. */
interface Piece {
  readonly text: string;
  readonly startsWord: boolean;
  /** What to look up for the boundary before it, the most specific first. */
  readonly boundaries: readonly string[];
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
      const boundaries = isDigits(text) && isCounted(previous) ? [own, '#'] : [own];
      return { text, startsWord: i === 0, boundaries };
    }),
  );
}

export function learnWordBoundaries(samples: readonly SplitExample[]): WordBoundaries {
  const cuts = new Map<string, number>();
  const capitals = new Map<string, number>();
  const count = (counts: Map<string, number>, key: string, holds: boolean): unknown =>
    counts.set(key, (counts.get(key) ?? 0) + (holds ? 1 : -1));

  for (const { field, words, name } of samples) {
    if (lettersOf(name) !== lettersOf(field)) continue;
    const separated = /[_ -]/.test(name);
    const isCamelCase = !separated && /\p{Ll}/u.test(name) && /.\p{Lu}/u.test(name);
    let at = 0;
    piecesOf(words).forEach(({ text, boundaries }, i, pieces) => {
      const from = at;
      while (/[_ -]/.test(name.charAt(at))) at++;
      const cut = at > from || (isCamelCase && /\p{Lu}/u.test(name.charAt(at)));
      const written = name.slice(at, (at += text.length));
      if (i === 0) return;
      if (isCamelCase && cut && isInitialism(text)) count(capitals, text, written === text);
      // `userid` is a matter of case, where `timestamp` may be one word to its author.
      const tells = isDigits(text)
        ? !isCamelCase
        : separated || ![text, pieces[i - 1]!.text].some(isInitialism);
      if (tells) for (const boundary of boundaries) count(cuts, boundary, cut);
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
  sources: readonly (() => WordBoundaries)[],
  words: readonly string[],
  style: Case,
): string {
  const recut: string[] = [];
  for (const { text, startsWord, boundaries } of piecesOf(words)) {
    if (recut.length === 0 || (isCut(sources, boundaries) ?? startsWord)) recut.push(text);
    else recut[recut.length - 1] += startsWord ? text.toLowerCase() : text;
  }
  const camelCase = withCapitals[style];
  if (!camelCase) return joinWords(recut, style, words.join(''));

  const keepsCapitals = (word: string): boolean => {
    const source = sources.find((boundaries) => boundaries().capitals.size > 0);
    const count = source?.().capitals.get(word);
    return count ? count > 0 : style === camelCase;
  };
  const spelt = recut.map((word) =>
    isInitialism(word) && !keepsCapitals(word) ? word.toLowerCase() : word,
  );
  return joinWords(spelt, camelCase, '');
}

function isCut(
  sources: readonly (() => WordBoundaries)[],
  boundaries: readonly string[],
): boolean | undefined {
  for (const source of sources) {
    const count = boundaries.map((boundary) => source().cuts.get(boundary)).find(Boolean);
    if (count) return count > 0;
  }
  return undefined;
}
