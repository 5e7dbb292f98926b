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
    if (letters.includes(meant)) continue;
    const [before, after] = [words.slice(0, at).join(''), words.slice(at + 1).join('')];
    // A name in one case does not show its words, so cut out what stands in the word's place.
    const between =
      letters.startsWith(before) && letters.endsWith(after)
        ? [letters.slice(before.length, letters.length - after.length)]
        : [];
    if (between[0] && isShortSlip(between[0], meant, words.length > 1))
      return { written: between[0], meant };
    if (meant.length < 4) continue;
    const written = [...between, ...wordsOf(name)].find(
      (word) => !words.includes(word) && isNear(word, meant),
    );
    if (written === undefined || isVariant(written, meant)) continue;
    // Among other words that are changed or cut, a lost vowel or first letter is a short form too.
    if (between[0] !== written && isClipped(written, meant) && !hasAll(letters, words, meant))
      continue;
    return { written, meant };
  }
  return undefined;
}

/** Short words have many neighbours, so this is asked only where the rest of the name is right. */
function isShortSlip(written: string, meant: string, isInPhrase: boolean): boolean {
  if (written.length > 3 || written[0] !== meant[0] || /[^a-z]/.test(written + meant)) return false;
  if (usualSpelling(written) === usualSpelling(meant)) return false;
  if (written.length === meant.length) return nearest(written, [meant], 1) !== undefined;
  // `use_id` has lost a letter, and `des`, `typ_id` and `row_count` for RowsCount are meant.
  return (
    isInPhrase && meant.length === 4 && meant.slice(0, 3) === written && /[^aeiousc]$/.test(meant)
  );
}

function isClipped(written: string, meant: string): boolean {
  return [...meant].some(
    (letter, at) =>
      (at === 0 || 'aeiou'.includes(letter)) &&
      meant.slice(0, at) + meant.slice(at + 1) === written,
  );
}

function hasAll(letters: string, words: readonly string[], but: string): boolean {
  return words.length > 1 && words.every((word) => word === but || letters.includes(word));
}

/** A long word may have two slips, but not at its start or only in its ending, where they make other words. */
function isNear(written: string, meant: string): boolean {
  const mayHaveTwo =
    Math.min(written.length, meant.length) >= 8 &&
    written.startsWith(meant.slice(0, 3)) &&
    !written.startsWith(meant.slice(0, -3)) &&
    !meant.startsWith(written.slice(0, -3));
  const stutters = written.replace(/(..)\1/, '$1') === meant;
  return stutters || nearest(written, [meant], mayHaveTwo ? 2 : 1) !== undefined;
}

/** `desc` for `description`: two letters or more are left out, and none is changed. */
export function isShortened(letters: string, full: string): boolean {
  let kept = 0;
  for (const letter of full.split('')) if (letter === letters[kept]) kept++;
  return kept === letters.length && full.length - kept >= 2;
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
  if (written.replace(/er$/, 'ed') === meant.replace(/er$/, 'ed') && meant.length > 5) return true;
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
    .replace(/^email/, 'mail')
    .replace(/^healthy/, 'health')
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
