// Pairs of a struct and a changed version of it. The key `n` follows a field through the change, so
// that both versions can be filled with the same values.
import { seededRandom } from '../random.mjs';

const types = [
  ...['string', 'bool', 'int', 'int32', 'int64', 'uint8', 'float64', 'time.Time', 'any'],
  ...['*string', '*int', '[]string', '[]int', '[]*int', '[]byte', '[2]int'],
  ...['map[string]int', 'map[string]bool', 'Name', 'Count', 'Point', '*Point', '[]Point'],
];
const words = ['ID', 'UserName', 'Size', 'Labels', 'CreatedAt', 'Owner', 'URL', 'Kind'];

export const shared = `type Name string
type Count int
type Point struct { X int \`n:"1"\`; Y int \`n:"2"\` }
type Spot struct { X int \`n:"1"\`; Y int \`n:"2"\` }
`;

const alike = { string: 'Name', int: 'Count', Point: 'Spot', '[]Point': '[]Spot', int64: 'int' };

/** Each changes the fields in place. `key` is the one under test. */
const changes = {
  'rename in Go': ({ field }) => (field.name += 'Now'),
  'rename in the tag': ({ field }) => (field.wire = `${field.wire ?? 'new'}_x`),
  'tag with the default': ({ field, key }) =>
    (field.wire ??= key === 'json' ? field.name : field.name.toLowerCase()),
  'remove the tag': ({ field }) => Object.assign(field, { wire: undefined, option: undefined }),
  hide: ({ field }) => Object.assign(field, { wire: '-', option: undefined }),
  unexport: ({ field }) => (field.name = field.name.toLowerCase()),
  remove: ({ fields, field }) => fields.splice(fields.indexOf(field), 1),
  add: ({ fields, pick }) =>
    fields.push({ name: 'Added', type: pick(types), n: 20 + fields.length }),
  reorder: ({ fields }) => fields.reverse(),
  retype: ({ field, pick }) => (field.type = pick(types)),
  'name the type': ({ field }) => (field.type = alike[field.type] ?? field.type),
  'toggle omitempty': ({ field }) => (field.option = field.option ? undefined : 'omitempty'),
  'toggle string': ({ field, key }) => key === 'json' && (field.option = 'string'),
  'move to an embedded struct': ({ field }) => (field.home = 'embedded'),
  'move to an inlined struct': ({ field }) => (field.home = 'inlined'),
  'move to a nested struct': ({ field }) => (field.home = 'nested'),
  swap: ({ fields: [a, b] }) => b && ([a.wire, b.wire] = [b.wire, a.wire]),
};

function declare(name, fields, key) {
  const line = ({ name: goName, type, wire, option, n }) => {
    const value = wire === '-' ? wire : [wire ?? '', option ?? []].flat().join();
    return `\t${goName} ${type} \`${value ? `${key}:"${value}" ` : ''}n:"${n}"\``;
  };
  const holders = {
    embedded: `\t${name}embedded`,
    inlined: `\t${name}inlined \`${key}:",inline"\``,
    nested: `\tInner ${name}nested \`${key}:"inner"\``,
  };
  const homes = Object.keys(holders).filter((home) => fields.some((each) => each.home === home));
  const struct = (suffix, lines) => `type ${name}${suffix} struct {\n${lines.join('\n')}\n}\n`;
  const at = (home) => fields.filter((each) => each.home === home).map(line);
  const anchor = `\tAnchor int \`${key}:"anchor" n:"99"\``;
  return [
    struct('', [anchor, ...at(undefined), ...homes.map((home) => holders[home])]),
    ...homes.map((home) => struct(home, at(home))),
  ].join('');
}

/** `before` and `after` declare the type `name`. */
export function generatePairs(seed, count) {
  const random = seededRandom(seed);
  const pick = (list) => list[random(list.length)];
  return Array.from({ length: count }, (_, at) => {
    const [name, key] = [`T${at}`, pick(['json', 'yaml'])];
    const first = random(4);
    const old = words.slice(first, first + 1 + random(4)).map((word, n) => ({
      name: word,
      type: pick(types),
      wire: pick([undefined, `w${n}`, `w${n}`]),
      option: pick([undefined, undefined, 'omitempty']),
      n,
    }));
    const fields = structuredClone(old);
    const made = [
      ...new Set(Array.from({ length: 1 + random(2) }, () => pick(Object.keys(changes)))),
    ];
    for (const change of made)
      if (fields.length > 0) changes[change]({ fields, field: pick(fields), key, pick });
    return { name, key, made, before: declare(name, old, key), after: declare(name, fields, key) };
  });
}

export const fileWith = (packageName, declarations) =>
  `package ${packageName}\n\nimport "time"\n\nvar _ time.Time\n\n${shared}${declarations}`;
