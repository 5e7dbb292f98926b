// Tells a slip of the finger in a name from the ways in which names differ on purpose.
import { splitWords } from '../../naming/words';
import { nearest } from '../../text/nearest';
import { isSwap } from '../typos';
import { bareLetters } from './written-names';

/** Both in small letters. */
export interface Slip {
  readonly written: string;
  readonly meant: string;
}

/** A word of `model` that `name` misspells: `marking`, in `queen_marling` for QueenMarking. */
export function slipIn(name: string, model: string): Slip | undefined {
  const letters = bareLetters(name);
  const words = wordsOf(model);
  for (const [at, meant] of words.entries()) {
    if (meant.length < 4 || letters.includes(meant)) continue;
    const [before, after] = [words.slice(0, at).join(''), words.slice(at + 1).join('')];
    // A name in one case does not show its words, so cut out what stands in the word's place.
    const between =
      letters.startsWith(before) && letters.endsWith(after)
        ? [letters.slice(before.length, letters.length - after.length)]
        : [];
    const written = [...between, ...wordsOf(name)].find(
      (word) => !words.includes(word) && isNear(word, meant),
    );
    if (written !== undefined && !isVariant(written, meant)) return { written, meant };
  }
  return undefined;
}

/** A long word may have two slips, but not at its start or only in its ending, where they make other words. */
function isNear(written: string, meant: string): boolean {
  const mayHaveTwo =
    Math.min(written.length, meant.length) >= 8 &&
    written.startsWith(meant.slice(0, 3)) &&
    !written.startsWith(meant.slice(0, -3)) &&
    !meant.startsWith(written.slice(0, -3));
  return nearest(written, [meant], mayHaveTwo ? 2 : 1) !== undefined;
}

export function wordsOf(name: string): string[] {
  return splitWords(name).map((word) => word.toLowerCase());
}

/** Whether a word one letter from another is an inflection, a short form or another way to spell it. */
function isVariant(written: string, meant: string): boolean {
  if (/[^a-z]/.test(meant)) return true;
  // A letter of these alphabets may look just like the right one.
  if (/[^a-z]/.test(written)) return !/[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(written);
  if (usualSpelling(written) === usualSpelling(meant)) return true;
  if (isSwap(written, meant)) return false;
  const stem = (word: string): string[] => [word, word.replace(/(s|(?<=e)d)$/, '')];
  if (stem(written).some((each) => stem(meant).includes(each))) return true;
  // `usr` and `typ` are short on purpose, and `ctime` is no slip for Time.
  return written.length < 4 || (written[0] !== meant[0] && written !== meant.slice(1));
}

/** American, and the commoner of two names for one thing. */
function usualSpelling(word: string): string {
  return word
    .replace(/(?<=..[iy])s(?=e|ation|ing)/, 'z')
    .replace(/(?<=...)our/, 'or')
    .replace(/(?<=..e)ll(?=ed|ing|er)/, 'l')
    .replace(/(?<=[bt])re$/, 'er')
    .replace(/ence$/, 'ense')
    .replace(/^grey/, 'gray')
    .replace(/^referrer/, 'referer')
    .replace(/^regexp/, 'regex')
    .replace(/uri$/, 'url');
}

/** Puts another word in the place of one, and keeps the name's case. Undefined if the word is not there. */
export function withWord(name: string, old: string, word: string): string | undefined {
  const at = name.toLowerCase().lastIndexOf(old);
  if (at < 0) return undefined;
  const was = name.slice(at, at + old.length);
  const spelt =
    was === old
      ? word
      : was === old.toUpperCase()
        ? word.toUpperCase()
        : word[0]!.toUpperCase() + word.slice(1);
  return name.slice(0, at) + spelt + name.slice(at + old.length);
}
