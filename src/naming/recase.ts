import { joinWords, type Case } from './cases';
import { initialismSpelling, splitWords } from './words';

/** A run of words. What stands around it, as in `_id`, `@type` or `outer.inner`, is no matter of case. */
const wordRun = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_ -]*[\p{L}\p{N}\p{M}])?/gu;

const letters = (text: string): string => text.replace(/[_ -]/g, '').toLowerCase();

/**
 * Spells the existing name of a field in another case. The field's own name supplies what the old
 * spelling has lost: `userid` on UserID has two words, and the second is an initialism.
 */
export function recase(
  name: string,
  field: string,
  style: Case,
  initialisms: readonly string[] = [],
): string {
  if (style === 'keep') return field;
  const fieldWords = splitWords(field, initialisms);
  const spell = (word: string): string =>
    fieldWords.find((own) => own.toLowerCase() === word.toLowerCase()) ??
    initialismSpelling(word, initialisms) ??
    word.toLowerCase();
  return name.replace(wordRun, (run) => {
    const words =
      letters(run) === letters(field) ? fieldWords : splitWords(run, initialisms).map(spell);
    return joinWords(words, style, run);
  });
}
