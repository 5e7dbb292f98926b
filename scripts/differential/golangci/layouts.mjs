// Configs that check the layout of tags, and Go files with untidy tags to try them on.
import fc from 'fast-check';

const two = (rest) => `version: "2"\n${rest}\n`;
const tagalign = (settings, more = '') =>
  `linters: { default: none, enable: [tagalign, tagliatelle], settings: { tagalign: { ${settings} } }, ${more} }`;
const exclusions =
  'exclusions: { paths: [third_party], rules: [{ path: _test\\.go, linters: [tagalign] }] }';

export const layoutConfigs = {
  golines: {
    config: two(
      'linters: { default: none }\nformatters: { enable: [golines], exclusions: { paths: [third_party] } }',
    ),
    leftOut: /third_party/,
    // golines sets no order for a whole struct, so add does not sort, and fmt still may.
    sorts: false,
  },
  tagalign: {
    config: two(tagalign('order: [json]', exclusions)),
    leftOut: /third_party|_test\.go/,
  },
  'tagalign, strict': { config: two(tagalign('strict: true')) },
  'tagalign, version 1': {
    config: 'linters: { disable-all: true, enable: [tagalign] }\n',
    version: 1,
    leftOut: /third_party/,
  },
};

const rarely = (...values) => fc.constantFrom(...values, ...Array(values.length * 8).fill(''));
const pairs = fc
  .shuffledSubarray(['json', 'db', 'form', 'x-y'])
  .chain((keys) =>
    fc.tuple(
      ...keys.map((key) =>
        fc.constantFrom('a', 'name', 'größe', 'id,omitempty').map((value) => `${key}:"${value}"`),
      ),
    ),
  );
const types = [
  'int',
  '*string',
  '[]Base',
  '[4]byte',
  'map[string]int',
  'chan int',
  'func()',
  'List[int]',
  'any',
  'struct {\nX int\n}',
];
const field = fc.record({
  above: rarely('\n', '// About it.\n'),
  name: fc.constantFrom('A', 'Name', 'UserID'),
  type: fc.constantFrom(...types),
  pairs,
  after: rarely('// note', '//nolint:tagalign'),
});
const struct = fc.record({
  above: rarely('//nolint:tagalign // by hand\n'),
  embedded: fc.option(pairs, { freq: 2 }),
  fields: fc.array(field, { minLength: 1, maxLength: 7 }),
});

export function randomFiles(count, seed) {
  const tag = (written) => (written.length > 0 ? `\`${written.join(' ')}\`` : '');
  const files = fc
    .sample(struct, { numRuns: count, seed, unbiased: true })
    .map(({ above, embedded, fields }, n) => {
      const lines = fields.map(
        (each, i) => `${each.above}${each.name}${i} ${each.type} ${tag(each.pairs)} ${each.after}`,
      );
      if (embedded) lines.splice(n % 2, 0, `Base ${tag(embedded)}`);
      const name =
        n % 10 === 0 ? `third_party/f${n}.go` : n % 10 === 1 ? `f${n}_test.go` : `f${n}.go`;
      return [name, `package m\n\n${above}type T${n} struct {\n${lines.join('\n')}\n}\n`];
    });
  const shared = 'package m\n\ntype Base struct{}\n\ntype List[T any] []T\n';
  return { ...Object.fromEntries(files), 'base.go': shared, 'third_party/base.go': shared };
}
