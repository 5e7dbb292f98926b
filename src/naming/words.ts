/** Go's customary initialisms: they stay whole, and in capitals where a case keeps them. */
const initialisms = new Set(
  `ACL API ARN ASCII AWS CIDR CPU CSS CSV DB DNS EOF GID GPG GPU GUID HTML HTTP HTTPS IAM ID IO IP JSON
  JWT KMS LDAP LHS OIDC OS PEM QPS RAM RHS RPC SAML SHA SKU SLA SMTP SQL SQS SSH SSL TCP TLS TTL UDP UI
  UID URI URL UTF8 UUID VM VPC XML XMPP XSRF XSS YAML`.split(/\s+/),
);

/** Words whose capitals would otherwise read as a boundary. */
const mixedCaseWords = [
  'IPv4',
  'IPv6',
  'OAuth',
  'GraphQL',
  'MySQL',
  'NoSQL',
  'PostgreSQL',
  'SQLite',
  'WiFi',
  'KiB',
  'MiB',
  'GiB',
  'TiB',
  'QoS',
  'DDoS',
];

/** Kinds of characters, each as the inside of a character class. */
type Alphabet = Record<'capital' | 'small' | 'mark' | 'digit' | 'caseless', string>;

const unicode: Alphabet = {
  capital: '\\p{Lu}\\p{Lt}',
  small: '\\p{Ll}',
  mark: '\\p{M}',
  digit: '\\p{N}',
  caseless: '\\p{Lo}\\p{Lm}',
};

/** Enough for nearly all names, and far quicker to compile. */
const ascii: Alphabet = { capital: 'A-Z', small: 'a-z', mark: '', digit: '0-9', caseless: '' };

function wordShapes(alphabet: Alphabet, known: readonly string[]): string[] {
  const { mark, caseless } = alphabet;
  const capital = `[${alphabet.capital}]`;
  const small = `[${alphabet.small}${mark}]`;
  const digit = `[${alphabet.digit}]`;
  const letter = `[${alphabet.capital}${alphabet.small}${caseless}]`;
  return [
    // A known word counts only where another word may start after it: SKU is not the start of SKULL.
    `(?:${known.join('|')})s?${digit}*(?!${small})(?!${capital}(?!${letter}))`,
    `${capital}{2,}s(?!${small})`, // IDs
    `${capital}{2,}(?=v${digit})v${digit}+`, // TLSv1
    `${capital}${capital}*(?!${small})(?:${digit}+${small}*)*`, // URL, SHA1, K8s
    `${capital}?${small}[${alphabet.small}${mark}${alphabet.digit}]*`, // Name, name, Base64
    `[${caseless}][${caseless}${mark}${alphabet.digit}]*`, // scripts that have no case
    `${digit}[${alphabet.small}${alphabet.digit}]*`,
  ];
}

const patterns = new Map<string, RegExp>();

function wordPattern(name: string, extra: readonly string[]): RegExp {
  const isAscii = /^[\0-\x7f]*$/.test(name);
  const id = (isAscii ? '' : '+ ') + extra.join(' ');
  let pattern = patterns.get(id);
  if (!pattern) {
    const known = [...extra.filter((word) => /^[\p{L}\p{N}]+$/u.test(word)), ...mixedCaseWords];
    known.sort((a, b) => b.length - a.length);
    pattern = new RegExp(wordShapes(isAscii ? ascii : unicode, known).join('|'), 'gu');
    patterns.set(id, pattern);
  }
  return pattern;
}

/** Splits a name as people read it: `OAuth2Token` is OAuth2 and Token, `CrateIDs` Crate and IDs. */
export function splitWords(name: string, extraInitialisms: readonly string[] = []): string[] {
  if (extraInitialisms.length === 0 && /^[A-Z]?[a-z]+$/.test(name)) return [name];
  const words = name.match(wordPattern(name, extraInitialisms)) ?? [];
  if (!/[A-Z\d]{3}/.test(name)) return words;
  return words.flatMap((word) => splitInitialisms(word, extraInitialisms) ?? word);
}

/** What all spellings of a name have in common. */
export function lettersOf(name: string): string {
  return name.replace(/[_ -]/g, '').toLowerCase();
}

/** `HTTPURL` is two words, but only a run that is initialisms from end to end is cut. */
function splitInitialisms(run: string, extra: readonly string[]): string[] | undefined {
  if (run.length < 4 || run.length > 20 || !/^[A-Z\d]+s?$/.test(run)) return undefined;
  if (isInitialism(run, extra)) return undefined;
  for (let cut = run.length - 2; cut >= 2; cut--) {
    if (!isInitialism(run.slice(0, cut), extra)) continue;
    const tail = run.slice(cut);
    const rest = isInitialism(tail, extra) ? [tail] : splitInitialisms(tail, extra);
    if (rest) return [run.slice(0, cut), ...rest];
  }
  return undefined;
}

function isInitialism(word: string, extra: readonly string[]): boolean {
  const singular = word.replace(/s$/, '');
  return initialisms.has(singular) || extra.includes(singular);
}

/** How Go spells a word that is an initialism or its plural: `id` gives ID, `urls` URLs. */
export function initialismSpelling(
  word: string,
  extra: readonly string[] = [],
): string | undefined {
  const spell = (candidate: string): string | undefined => {
    const upper = candidate.toUpperCase();
    if (initialisms.has(upper)) return upper;
    return [...extra, ...mixedCaseWords].find((known) => known.toUpperCase() === upper);
  };
  const singular = /s$/i.test(word) ? spell(word.slice(0, -1)) : undefined;
  return spell(word) ?? (singular && `${singular}s`);
}
