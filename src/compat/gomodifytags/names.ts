import { joinWords, type Case } from '../../naming/cases';

/** A word ends wherever the kind of character changes, but a capital stays with the small letters after it. */
const word = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Nd}+|[^\p{Lu}\p{Ll}\p{Nd}]+/gu;

/** Go lowers each letter by itself: it knows no final sigma, and gives İ no extra dot. */
const lower = (text: string): string =>
  text.replace(/[\p{Lu}\p{Lt}]/gu, (letter) => [...letter.toLowerCase()][0]!);

const trimmed = (words: string[]): string[] =>
  words.map((each) => each.replace(/^_+|(?<!_)_+$/g, '')).filter(Boolean);

/** The transforms, and what each does to the words before they are joined. */
const transforms = new Map<string, (words: string[]) => string[]>([
  ['snakecase', (words) => trimmed(words).map(lower)],
  ['lispcase', (words) => words.map(lower)],
  ['camelcase', (words) => words.with(0, lower(words[0]!))],
  ['pascalcase', (words) => words],
  ['titlecase', (words) => words],
  ['keep', (words) => words],
  ['lowercase', trimmed],
  ['uppercase', trimmed],
  ['constcase', trimmed],
] satisfies [Case, (words: string[]) => string[]][]);

/** The name that gomodifytags derives from a field's; undefined if there is no such transform. */
export function derivedName(
  field: string,
  transform: string,
  template: string,
): string | undefined {
  const words = transforms.get(transform)?.(field.match(word) ?? [field]);
  if (!words) return undefined;
  const name = joinWords(words, transform as Case, field);
  if (!template) return name;
  return template.replaceAll(template.includes('{field}') ? '{field}' : '$field', () => name);
}
