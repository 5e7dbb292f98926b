// Structs with validator rules, and documents that stand on both sides of each rule.
import { seededRandom } from '../random.mjs';

const words = (text) => text.trim().split(/\s+/);

export const ruleTypes = `
type Role string
type Inner struct {
	Name string \`json:"name" validate:"required"\`
	Size int    \`json:"size,omitempty" validate:"max=3"\`
}
type Loose struct {
	Size int \`json:"size" validate:"max=3"\`
}
`;

const uuid = '123e4567-e89b-42d3-a456-426614174000';
const anyText = ['', 'a', 'ab', 'abc', 'abcd', 'A b', 'é', '日本語', '😀😀', '12', 'a.b', 'a\n'];

/** Each rule on a string, with the texts that tell most about it. */
export const textRules = {
  ...Object.fromEntries(
    words(`required min=2 max=2 len=3 gt=0 gte=3 lt=2 lte=0 eq=ab eq= ne=ab ne=12 alpha alphanum
      alphaspace alphanumspace alphaunicode alphanumunicode ascii printascii`).map((rule) => [
      rule,
      [],
    ]),
  ),
  "oneof=a ab 'A b' 12": [],
  'oneof=1.0 é': ['1', '1.0'],
  'noneof=a 12': [],
  'startswith=a.': ['axb', 'ba.'],
  'startsnotwith=a': ['ba'],
  'endswith=b': ['b\n', 'ba'],
  'endsnotwith=$': ['a$', '$a'],
  'contains=0x2C': ['a,b', '0x2C'],
  'excludes=(b': ['a(b', '('],
  'containsany=^-]é': ['^', '-', ']', '['],
  'excludesall=a-c': ['b', '-', 'c'],
  number: ['-1', '1.5', '٣'],
  numeric: ['-1', '+1.5', '1.', '.5', '1e3'],
  hexadecimal: ['0xFF', '0x', 'g'],
  hexcolor: ['#fff', '#ffff', '#fffff', '#a1B2c3', '#a1b2c3d4', 'fff'],
  e164: ['+14155550100', '14155550100', '+0415555010', '+1415'],
  base64: ['YQ==', 'YWI=', 'YQ', 'a+/b', 'a-_b', 'YQ==YQ=='],
  base64url: ['YQ==', 'YQ', 'a+/b', 'a-_b'],
  uuid: [uuid, uuid.toUpperCase(), uuid.slice(1), `urn:uuid:${uuid}`],
  uuid_rfc4122: [uuid, uuid.toUpperCase(), uuid.slice(1)],
  uuid4: [uuid, uuid.toUpperCase(), uuid.replace('-4', '-1'), uuid.replace('-a', '-c')],
  md5: ['a'.repeat(32), 'A'.repeat(32), 'a'.repeat(31)],
  sha256: ['a'.repeat(64), 'a'.repeat(32)],
  sha512: ['a'.repeat(128), 'a'.repeat(64)],
  email: ['a@example.com', 'a.b+c@mail.example.org', 'a@', '@example.com', 'a b@example.com'],
  url: ['https://example.com/a?b=c#d', 'mailto:a@example.com', '/a', 'example.com'],
  ip: ['192.0.2.1', '2001:db8::1', '192.0.2', '256.0.2.1'],
  ipv4: ['192.0.2.1', '2001:db8::1', '192.0.2.01'],
  ipv6: ['192.0.2.1', '2001:db8::1', '::', ':::'],
  hostname_rfc1123: ['1a.example.com', '-a.example.com', 'a_b', 'a..b'],
  'datetime=2006-01-02': ['2024-02-29', '2023-02-29', '2024-2-9'],
  'datetime=2006-01-02T15:04:05Z07:00': ['2024-02-29T10:00:00.5+01:00', '2024-02-29T10:00:00'],
};

const anyNumber = words('required min=2 max=2 len=3 gt=0 gte=0 lt=2 lte=0 eq=2 ne=0 ne=3');
const signed = words('min=-1 max=-1 gt=-2 lt=0 latitude longitude');
const whole = ['oneof=0 2', 'oneof=1 3 200', 'noneof=2 3', 'min=0x2', 'port'];
const lengths = words('required min=1 min=2 max=1 len=2 gt=0 lt=2 eq=1 ne=1 ne=0');
const inners = [{}, { name: 'a' }, { name: '' }, { name: 'a', size: 4 }, { size: 3 }];

const leaves = [
  ...['string', 'string', 'string', 'Role'].map((go) => ({
    go,
    rules: Object.keys(textRules),
    values: anyText,
  })),
  {
    go: 'int',
    rules: [...anyNumber, ...signed, ...whole],
    values: [-91, -2, -1, 0, 1, 2, 3, 65536],
  },
  { go: 'uint8', rules: [...anyNumber, ...whole], values: [0, 1, 2, 3, 200] },
  {
    go: 'float64',
    rules: [...anyNumber, ...signed, 'gt=1.5', 'max=0.1'],
    values: [-90.5, -1, 0, 0.1, 1.5, 2, 3, 180],
  },
  { go: 'bool', rules: words('required eq=true eq=false ne=true'), values: [true, false] },
  { go: 'time.Duration', rules: words('required min=1s lt=1m30s eq=0'), values: [0, 5, 1e9, 9e10] },
  {
    go: 'time.Time',
    rules: ['required'],
    values: ['0001-01-01T00:00:00Z', '2024-01-01T00:00:00Z'],
  },
  { go: 'Inner', rules: [], values: inners, isStruct: true },
  { go: 'Loose', rules: [], values: inners, isStruct: true },
];

/** Gives `Rule0` and on: the declaration of each, and the documents to read into it. */
export function ruleCases(count, seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const some = (most, make) => Array.from({ length: random(most + 1) }, make);

  function rulesFrom(rules, skips = ['omitempty', 'omitempty', 'omitnil', 'omitzero']) {
    const choice = () => (random(6) === 0 ? `${pick(rules)}|${pick(rules)}` : pick(rules));
    const chosen = rules.length > 0 ? some(2, choice) : [];
    if (skips.length > 0 && random(3) === 0) chosen.splice(random(4) === 0 ? 1 : 0, 0, pick(skips));
    return chosen;
  }

  function leaf() {
    const { go, rules, values, isStruct } = pick(leaves);
    const isPointer = random(3) === 0;
    const ownRules = isStruct && isPointer ? ['required'] : rules;
    // The schema leaves out the rules of a struct that is skipped while all of it is zero.
    const chosen = isStruct
      ? rulesFrom(ownRules, isPointer ? ['omitempty', 'omitnil'] : [])
      : rulesFrom(ownRules);
    const telling = chosen
      .flatMap((each) => each.split('|'))
      .flatMap((each) => textRules[each] ?? []);
    const pool = values === anyText && telling.length > 0 ? [telling, values] : [values];
    return {
      go: isPointer ? `*${go}` : go,
      rules: chosen,
      value: () => (isPointer && random(5) === 0 ? null : pick(pick(pool))),
      isComparable: !isStruct && go !== 'time.Time',
    };
  }

  function type(depth) {
    const form = depth > 0 ? random(5) : 0;
    if (form < 3) return leaf();
    const element = type(depth - 1);
    const dives = random(5) > 0;
    const orNil = (make) => () => (random(7) === 0 ? null : make());
    if (form === 3 && element.go !== 'uint8') {
      const own = rulesFrom(element.isComparable ? [...lengths, 'unique'] : lengths);
      return {
        go: `[]${element.go}`,
        rules: dives ? [...own, 'dive', ...element.rules] : own,
        empty: [],
        value: orNil(() => some(3, element.value)),
      };
    }
    const keys = random(2) === 0 ? ['keys', pick(['min=2', 'oneof=a ab', 'alpha']), 'endkeys'] : [];
    const own = rulesFrom(lengths);
    return {
      go: `map[string]${element.go}`,
      rules: dives ? [...own, 'dive', ...keys, ...element.rules] : own,
      empty: {},
      value: orNil(() =>
        Object.fromEntries(some(2, () => [pick(['a', 'ab', '12']), element.value()])),
      ),
    };
  }

  /** Each rule on a string comes once by itself, so that none is missed. */
  const alone = Object.entries(textRules).map(([rule, telling]) => ({
    go: 'string',
    rules: [rule],
    values: [...telling, ...anyText.slice(0, telling.length > 0 ? 2 : undefined)],
  }));

  for (const rule of ['structonly', 'nostructlevel'])
    alone.push({ go: 'Inner', rules: [rule], values: inners });
  alone.push({ go: '[]int', rules: ['unique'], values: [[1, 2], [1, 1], null] });
  for (const rule of ['port', 'latitude', 'longitude'])
    alone.push({
      go: 'int',
      rules: [rule],
      values: [-181, -180, -91, -90, 1, 90, 181, 65535, 65536],
    });

  return [...alone, ...Array.from({ length: count }, () => type(2))].map((field, id) => {
    const { go, rules, value, empty, values = Array.from({ length: 8 }, value) } = field;
    const json = random(3) === 0 ? 'f,omitempty' : 'f';
    const validate = value && random(25) === 0 ? '-' : rules.join(',');
    return {
      name: `Rule${id}`,
      source: `type Rule${id} struct {\n\tF ${go} \`json:"${json}" validate:"${validate}"\`\n}\n`,
      documents: [...new Set(['{}', ...[empty, ...values].map((f) => JSON.stringify({ f }))])],
    };
  });
}
