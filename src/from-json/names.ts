import { identifier, keywords } from '../go/lexer';
import { initialismSpelling, splitWords } from '../naming/words';

/** An exported Go name for a JSON key. */
export function exportedName(key: string, initialisms: readonly string[]): string {
  const name = splitWords(key.normalize(), initialisms)
    .map((word) => spell(word, initialisms))
    .join('')
    .replace(/[^\p{L}\p{Nd}]/gu, '');
  if (name === '') return 'Field';
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

function spell(word: string, initialisms: readonly string[]): string {
  const whole = initialismSpelling(word, initialisms);
  if (whole) return whole;
  const [, letters, digits] = /^(\D+)(\d+)$/.exec(word) ?? [];
  const numbered = letters && initialismSpelling(letters, initialisms);
  if (numbered) return `${numbered}${digits}`;
  const [first = ''] = word;
  return first.toUpperCase() + word.slice(first.length).toLowerCase();
}

const plurals: readonly (readonly [RegExp, string])[] = [
  [/(Series|Species|News|Alias|Canvas)$/, '$1Item'],
  [/(Cookie|Movie|Cache)s$/, '$1'],
  [/(Status|Alias|Bus|ss|sh|ch|x)es$/, '$1'],
  [/(?<=..)ies$/, 'y'],
  [/Children$/, 'Child'],
  [/People$/, 'Person'],
  [/Indices$/, 'Index'],
  [/(?<=.[^isu])s$/, ''],
];

/** What one element of a collection is called: Users holds User, and Data holds DataItem. */
export function elementName(collection: string): string {
  const rule = plurals.find(([plural]) => plural.test(collection));
  return rule ? collection.replace(...rule) : `${collection}Item`;
}

/** Hands out each name once: the first free one of those wanted, or else the last with a number. */
export function nameSource(taken: Iterable<string> = []): (...wanted: string[]) => string {
  const used = new Set(taken);
  const lastNumbers = new Map<string, number>();
  return (...wanted) => {
    const base = wanted.at(-1)!;
    let name = wanted.find((candidate) => !used.has(candidate)) ?? base;
    while (used.has(name)) {
      const number = (lastNumbers.get(base) ?? 1) + 1;
      lastNumbers.set(base, number);
      name = /\d$/.test(base) ? `${base}_${number}` : `${base}${number}`;
    }
    used.add(name);
    return name;
  };
}

/** The names that Go treats specially, and those that pasted code relies on. */
const reserved = /^(?:_|init|main|any|bool|float64|int|int64|uint64|string|json|time)$/;

const wholeIdentifier = new RegExp(`^${identifier}$`, 'u');

export function isGoName(name: string): boolean {
  return wholeIdentifier.test(name) && !keywords.has(name) && name !== '_';
}

/** Why a pasted type cannot have this name, if it cannot. */
export function typeNameError(name: string): string | undefined {
  if (!wholeIdentifier.test(name)) return `${JSON.stringify(name)} is not a Go name`;
  return keywords.has(name) || reserved.test(name)
    ? `${name} already has a meaning in Go`
    : undefined;
}
