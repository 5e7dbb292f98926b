import { joinWords, type Case } from './cases';
import { initialismSpelling, lettersOf, splitWords } from './words';

/**
 * Spells the existing name of a field in another case. The field's own name supplies what the old
 * spelling has lost: `userid` on UserID has two words, and the second is an initialism. A name that
 * shows its words keeps them: `github_id` on GitHubID is snake case already.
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
  // A run of words. What stands around it, as in `_id`, `@type` or `outer.inner`, is no matter of case.
  const wordRun = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_ -]*[\p{L}\p{N}\p{M}])?/gu;
  return name.replace(wordRun, (run) => {
    const own = splitWords(run, initialisms);
    const isRunTogether = own.length === 1 && lettersOf(run) === lettersOf(field);
    const words = isRunTogether ? fieldWords : own.map(spell);
    return joinWords(words, style, run);
  });
}
