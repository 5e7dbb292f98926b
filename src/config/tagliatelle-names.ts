// tagliatelle splits words and spells initialisms its own way: `CrateIDs` is crate_i_ds, and
// `userDB` is not goCamel. To pass it, and to warn only where it does, we must convert as it does.
import type { Case } from '../naming/cases';
import { keySettings, type Options } from './options';

/** What tagliatelle asks of the names under one key. */
export interface NameRule {
  readonly case: TagliatelleCase;
  /** From `extended-rules`, which convert a little differently from `rules`. */
  readonly extended: boolean;
  /** Words to add to its initialisms (true), or to take out (false). */
  readonly initialisms: Readonly<Record<string, boolean>>;
  readonly useFieldName: boolean;
  readonly ignoredFields: readonly string[];
}

/** Go maps one letter to one letter, so ß has no capital. */
const byLetter = (change: (letter: string) => string) => (word: string) =>
  Array.from(word, (letter) =>
    change(letter).length === letter.length ? change(letter) : letter,
  ).join('');
const lower = byLetter((letter) => letter.toLowerCase());
const upper = byLetter((letter) => letter.toUpperCase());
const title = (word: string): string => lower(word).replace(/^./su, upper);

/** Each of its cases: the nearest of ours, what joins the words, and how a word is spelt. */
export const tagliatelleCases = {
  camel: { ours: 'plaincamelcase', joint: '', spell: title },
  goCamel: { ours: 'camelcase', joint: '', spell: title },
  pascal: { ours: 'plainpascalcase', joint: '', spell: title },
  goPascal: { ours: 'pascalcase', joint: '', spell: title },
  snake: { ours: 'snakecase', joint: '_', spell: lower },
  goSnake: { ours: 'gosnakecase', joint: '_', spell: lower },
  kebab: { ours: 'lispcase', joint: '-', spell: lower },
  goKebab: { ours: 'golispcase', joint: '-', spell: lower },
  upperSnake: { ours: 'constcase', joint: '_', spell: upper },
  header: { ours: 'headercase', joint: '-', spell: title },
  upper: { ours: 'uppercase', joint: '', spell: upper },
  lower: { ours: 'lowercase', joint: '', spell: lower },
} satisfies Record<string, { ours: Case; joint: string; spell: (word: string) => string }>;

export type TagliatelleCase = keyof typeof tagliatelleCases;

const goInitialisms = new Set(
  `ACL API ASCII CPU CSS DNS EOF GUID HTML HTTP HTTPS ID IP JSON LHS QPS RAM RHS RPC SLA SMTP SQL SSH
  TCP TLS TTL UDP UI UID URI URL UTF8 UUID VM XML XMPP XSRF XSS`.split(/\s+/),
);

const separator = String.raw`[_\s-]|(?<!\p{N})\.|\.(?!\p{N})`;
const boundary = String.raw`(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{N})(?![\p{N}\p{Ll}]|[.,]\p{N})`;

/**
 * The name that the project's tagliatelle accepts for `field` under `key`: `name` itself where it
 * has no objection or no rule, and otherwise the one that it wants.
 */
export function acceptedName(
  options: Pick<Options, 'keys'>,
  key: string,
  field: string,
  name: string,
): string {
  const rule = keySettings(options, key).tagliatelle;
  if (!rule || name === '' || name === '-' || rule.ignoredFields.includes(field)) return name;
  if (key === 'xml' && /[>:]/.test(name)) return name;
  if (rule.useFieldName) return convert(field, rule);
  // A name passes if conversion leaves it alone, which can take two rounds: x_y_z, xYZ, xYz.
  for (let round = 0; round < 4; round++) {
    const converted = convert(name, rule);
    if (converted === name) break;
    name = converted;
  }
  return name;
}

let wordBreak: RegExp | undefined;

function convert(name: string, rule: NameRule): string {
  const { joint, spell } = tagliatelleCases[rule.case];
  if (!rule.extended && (rule.case === 'upper' || rule.case === 'lower')) return spell(name);
  const goCase = rule.case.startsWith('go');
  wordBreak ??= new RegExp(`${separator}|${boundary}`, 'u');
  const pieces = name.trim().split(wordBreak);
  const words = pieces.filter(Boolean).map((word, i) => {
    if (i === 0 && /camel/i.test(rule.case)) return lower(word);
    const capitals = upper(word);
    const isInitialism = rule.initialisms[capitals] ?? (goCase && goInitialisms.has(capitals));
    return isInitialism ? capitals : spell(word);
  });
  const keepsLastJoint = !goCase && !rule.extended && words.length > 0 && pieces.at(-1) === '';
  return words.join(joint) + (keepsLastJoint ? joint : '');
}
