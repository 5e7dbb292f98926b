import { splitWords } from './words';

const lower = (word: string): string => word.toLowerCase();
const upper = (word: string): string => word.toUpperCase();

/** Leaves the letters that have no capital to start a word with, such as ß and Georgian's. */
function capitalise(word: string): string {
  if (word.charCodeAt(0) < 0x80) return upper(word[0]!) + word.slice(1);
  return word.replace(/^\p{Changes_When_Titlecased}/u, (first) =>
    upper(first).length === first.length ? upper(first) : first,
  );
}

const plain = (word: string): string => capitalise(lower(word));

/** Lowers a word unless it is an initialism, which has a second capital. */
const lowerUnlessInitialism = (word: string): string =>
  /.\p{Lu}/u.test(word) ? word : lower(word);

interface Spelling {
  readonly separator: string;
  readonly spell: (word: string) => string;
  readonly spellFirst: (word: string) => string;
}

function spelling(separator: string, spell: Spelling['spell'], spellFirst = spell): Spelling {
  return { separator, spell, spellFirst };
}

/** The common ones first: that order breaks ties when a convention is inferred. */
const spellings = {
  snakecase: spelling('_', lower), // user_id
  camelcase: spelling('', capitalise, lower), // userID
  plaincamelcase: spelling('', plain, lower), // userId
  lispcase: spelling('-', lower), // user-id
  keep: undefined,
  pascalcase: spelling('', capitalise), // UserID
  plainpascalcase: spelling('', plain), // UserId
  lowercase: spelling('', lower), // userid
  constcase: spelling('_', upper), // USER_ID
  uppercase: spelling('', upper), // USERID
  headercase: spelling('-', plain), // User-Id
  titlecase: spelling(' ', capitalise), // User ID
  gosnakecase: spelling('_', lowerUnlessInitialism, lower), // user_ID
  golispcase: spelling('-', lowerUnlessInitialism, lower), // user-ID
} satisfies Record<string, Spelling | undefined>;

export type Case = keyof typeof spellings;

export const cases = Object.keys(spellings) as readonly Case[];

/** A case, or `auto`: whatever the surrounding code does. */
export type Transform = Case | 'auto';

export function toCase(name: string, style: Case, initialisms: readonly string[] = []): string {
  return joinWords(splitWords(name, initialisms), style, name);
}

/** Spells the words of `name` in a case, for callers that split words their own way. */
export function joinWords(words: readonly string[], style: Case, name: string): string {
  const way = spellings[style];
  if (!way) return name;
  let joined = words.length > 0 ? way.spellFirst(words[0]!) : '';
  for (let i = 1; i < words.length; i++) joined += way.separator + way.spell(words[i]!);
  return joined;
}

/** Whether `joinWords` gives `joined`. Most cases are ruled out before a word is spelt. */
export function joinsTo(
  joined: string,
  words: readonly string[],
  style: Case,
  name: string,
): boolean {
  const way = spellings[style];
  if (way && words.length > 1 && !joined.includes(way.separator)) return false;
  if (way?.separator === '' && joined.includes('_')) return false;
  return joinWords(words, style, name) === joined;
}
