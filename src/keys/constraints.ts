// What the rules of go-playground/validator demand of one value, for those that a schema can state.

export type Constraint =
  | { readonly kind: 'required' | 'unique' }
  /** The rules after it are skipped for a nil value, a zero value that is no pointer, or any zero. */
  | { readonly kind: 'skip'; readonly when: 'nil' | 'empty' | 'zero' }
  /** The fields of a struct are not checked. */
  | { readonly kind: 'shallow' }
  /** On a number, or on a length. */
  | { readonly kind: 'limit'; readonly side: 'lower' | 'upper' | 'both'; readonly strict?: true }
  | { readonly kind: 'range'; readonly from: number; readonly to: number }
  | { readonly kind: 'equal' | 'one-of'; readonly negated?: true }
  /** The parameter is a text to find at a place, or a set of which `any` character will do. */
  | {
      readonly kind: 'part';
      readonly place: 'start' | 'end' | 'inside' | 'any';
      readonly negated?: true;
    }
  | { readonly kind: 'pattern'; readonly pattern: string }
  /** JSON Schema's formats, of which one must hold. Tools differ on their edge cases. */
  | { readonly kind: 'format'; readonly formats: readonly string[] }
  /** The format by the time layout that the parameter gives. */
  | { readonly kind: 'layout'; readonly formats: ReadonlyMap<string, string> };

const whole = (pattern: string): Constraint => ({ kind: 'pattern', pattern: `^${pattern}$` });
const format = (...formats: string[]): Constraint => ({ kind: 'format', formats });

const [lowerHex, hex] = ['[0-9a-f]', '[0-9a-fA-F]'];
const hash = (digits: number): Constraint => whole(`${lowerHex}{${digits}}`);
const uuid = (digit: string, version = `${digit}{4}`, variant = `${digit}{4}`): Constraint =>
  whole(`${digit}{8}-${digit}{4}-${version}-${variant}-${digit}{12}`);
const base64 = (digit: string): Constraint =>
  whole(`(${digit}{4})*${digit}{2}(==|${digit}=|${digit}{2})`);

export const constraints: ReadonlyMap<string, Constraint> = new Map(
  Object.entries<Constraint>({
    required: { kind: 'required' },
    unique: { kind: 'unique' },
    omitnil: { kind: 'skip', when: 'nil' },
    omitempty: { kind: 'skip', when: 'empty' },
    omitzero: { kind: 'skip', when: 'zero' },
    structonly: { kind: 'shallow' },
    nostructlevel: { kind: 'shallow' },

    min: { kind: 'limit', side: 'lower' },
    gte: { kind: 'limit', side: 'lower' },
    gt: { kind: 'limit', side: 'lower', strict: true },
    max: { kind: 'limit', side: 'upper' },
    lte: { kind: 'limit', side: 'upper' },
    lt: { kind: 'limit', side: 'upper', strict: true },
    len: { kind: 'limit', side: 'both' },
    port: { kind: 'range', from: 1, to: 65535 },
    latitude: { kind: 'range', from: -90, to: 90 },
    longitude: { kind: 'range', from: -180, to: 180 },
    eq: { kind: 'equal' },
    ne: { kind: 'equal', negated: true },
    oneof: { kind: 'one-of' },
    noneof: { kind: 'one-of', negated: true },

    startswith: { kind: 'part', place: 'start' },
    startsnotwith: { kind: 'part', place: 'start', negated: true },
    endswith: { kind: 'part', place: 'end' },
    endsnotwith: { kind: 'part', place: 'end', negated: true },
    contains: { kind: 'part', place: 'inside' },
    excludes: { kind: 'part', place: 'inside', negated: true },
    containsany: { kind: 'part', place: 'any' },
    excludesall: { kind: 'part', place: 'any', negated: true },

    alpha: whole('[a-zA-Z]+'),
    alphanum: whole('[a-zA-Z0-9]+'),
    alphaspace: whole('[a-zA-Z ]+'),
    alphanumspace: whole('[a-zA-Z0-9 ]+'),
    alphaunicode: whole('\\p{L}+'),
    alphanumunicode: whole('[\\p{L}\\p{N}]+'),
    ascii: whole('[\\x00-\\x7f]*'),
    printascii: whole('[ -~]*'),
    number: whole('[0-9]+'),
    numeric: whole('[+-]?[0-9]+(\\.[0-9]+)?'),
    hexadecimal: whole(`(0[xX])?${hex}+`),
    hexcolor: whole(`#(${hex}{3,4}|${hex}{6}|${hex}{8})`),
    e164: whole('\\+?[1-9][0-9]{7,14}'),
    base64: base64('[A-Za-z0-9+/]'),
    base64url: base64('[A-Za-z0-9_-]'),
    uuid: uuid(hex),
    uuid_rfc4122: uuid(hex),
    uuid4: uuid(lowerHex, `4${lowerHex}{3}`, `[89ab]${lowerHex}{3}`),
    md5: hash(32),
    sha256: hash(64),
    sha512: hash(128),

    email: format('email'),
    url: format('uri'),
    ip: format('ipv4', 'ipv6'),
    ipv4: format('ipv4'),
    ipv6: format('ipv6'),
    hostname_rfc1123: format('hostname'),
    datetime: {
      kind: 'layout',
      formats: new Map([
        ['2006-01-02', 'date'],
        ['2006-01-02T15:04:05Z07:00', 'date-time'],
      ]),
    },
  }),
);
