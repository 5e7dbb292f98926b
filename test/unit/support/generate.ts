// Generators of Go files for property tests.
import { format } from '@wasm-fmt/gofmt';
import fc from 'fast-check';

export const gofmt = (text) => format(text);

const names = [
  'ID',
  'Name',
  'UserID',
  'HTTPServer',
  'Größe',
  'X',
  'CreatedAt',
  'hidden',
  '_',
  'Ёж𝒳',
  'A_B',
];
const plainTypes = [
  'int',
  'string',
  '*time.Time',
  '[]byte',
  'map[string][]int',
  'func(a, b int) error',
  'chan<- int',
  'List[int]',
  '[4]float64',
  'struct{}',
  'interface{ Len() int }',
  'func(\na int,\n) error',
];
const values = [
  'a',
  'user_id,omitempty',
  '-',
  '-,',
  '',
  'größe𝒳',
  'x\\"y\\\\',
  'a much longer value, with spaces',
];

const pair = fc
  .tuple(fc.constantFrom('json', 'db', 'yaml', 'validate', 'x'), fc.constantFrom(...values))
  .map(([key, value]) => `${key}:"${value}"`);

const tag = fc.oneof(
  { weight: 4, arbitrary: fc.constant('') },
  {
    weight: 10,
    arbitrary: fc
      .array(pair, { minLength: 1, maxLength: 4 })
      .map((pairs) => `\`${pairs.join(' ')}\``),
  },
  { weight: 1, arbitrary: pair.map((text) => JSON.stringify(text)) },
  { weight: 1, arbitrary: fc.constantFrom('`json:"open`', '`json:bare`') },
);

const { struct } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 2, withCrossShrink: true },
    { weight: 6, arbitrary: fc.constantFrom(...plainTypes) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom('', '*', '[]', 'map[int]'), tie('struct'))
        .map((parts) => parts.join('')),
    },
  ),
  field: fc
    .tuple(
      fc.constantFrom('', '', '', '', '\n', '// Doc.\n'),
      fc.oneof(
        {
          weight: 6,
          arbitrary: fc
            .tuple(
              fc.uniqueArray(fc.constantFrom(...names), { minLength: 1, maxLength: 2 }),
              fc.nat(4),
              tie('type'),
            )
            .map(([all, odds, type]) => `${odds ? all[0] : all.join(', ')} ${type}`),
        },
        { weight: 1, arbitrary: fc.constantFrom('Base', '*pkg.Embedded', 'List[T]') },
      ),
      tag,
      fc.constantFrom('', '', '', '// note', '/* é */', '/* a */ // b'),
    )
    .map(([before, field, literal, comment]) => `${before}${field} ${literal} ${comment}`),
  struct: fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(
          fc.constantFrom('', '', '', '// first'),
          fc.array(tie('field'), { minLength: 1, maxLength: 6 }),
        )
        .map(([comment, fields]) => `struct { ${comment}\n${fields.join('\n')}\n}`),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        'struct{ N int }',
        'struct{ A, B int }',
        'struct{ In struct{ N int } }',
      ),
    },
  ),
}));

const places = [
  (text, n) => `// T${n} is a type.\ntype T${n} ${text}`,
  (text, n) => `type T${n}[T any] ${text}`,
  (text, n) => `type (\nT${n} = ${text}\n)`,
  (text, n) => `var v${n} []${text}`,
  (text, n) => `func f${n}() {\nif true {\nx := ${text}{}\nuse(x, \`struct {\`)\n}\n}`,
  (text, n) => `func g${n}(p *${text}) {\nuse(p)\n}`,
];

/** A valid Go file with untidy white space. */
export const untidyFile = fc
  .array(fc.tuple(fc.constantFrom(...places), struct), { minLength: 1, maxLength: 3 })
  .map((parts) => `package p\n\n${parts.map(([place, text], n) => place(text, n)).join('\n\n')}\n`);

/** A file that gofmt leaves as it is. */
export const cleanFile = untidyFile.map(gofmt).filter((text) => gofmt(text) === text);

/** A file as it is in the middle of typing: cut short, or with characters missing. */
export const halfTypedFile = fc
  .tuple(
    cleanFile,
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(1, 1, 1, 5, 1e6)), { minLength: 1, maxLength: 3 }),
  )
  .map(([file, cuts]) =>
    cuts
      .reduce((chars, [at, length]) => chars.toSpliced(at % (chars.length + 1), length), [...file])
      .join(''),
  );
