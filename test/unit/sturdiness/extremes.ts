const times = (count, part, between = '') =>
  Array.from({ length: count }, (_, index) => part(index)).join(between);

const struct = (body) => `type T struct {\n${body}\n}\n`;

/** Go text far beyond what people write. */
export const extremes = {
  'nested slices': () => struct(`A ${'[]'.repeat(50_000)}int`),
  'nested pointers': () => struct(`A ${'*'.repeat(50_000)}int`),
  'nested maps': () => struct(`A ${'map[int]'.repeat(20_000)}int`),
  'nested brackets': () => struct(`A ${'('.repeat(50_000)}int${')'.repeat(50_000)}`),
  'unclosed brackets': () => struct(`A ${'('.repeat(50_000)}`),
  'nested functions': () => struct(`A ${'func('.repeat(20_000)}${')'.repeat(20_000)}`),
  'unclosed functions': () => struct(`A ${'func('.repeat(20_000)}`),
  'nested type arguments': () => struct(`A ${'G['.repeat(20_000)}int${']'.repeat(20_000)}`),
  'nested blocks': () => `func f() ${'{'.repeat(50_000)}${struct('A int')}${'}'.repeat(50_000)}`,
  'a huge tag': () => struct(`A int \`json:"${'a'.repeat(2_000_000)}"\``),
  'many keys': () =>
    struct(times(3, (row) => `F${row} int \`${times(5000, (i) => `k${i}_${row}:""`, ' ')}\`\n`)),
  'many options': () => struct(`A int \`json:"a${times(9000, (i) => `,o${i}`)}"\``),
  'a key for each field': () => struct(times(5000, (i) => `F${i} int \`k${i}:"" z:""\`\n`)),
  'many fields': () => struct(times(50_000, (i) => `F${i} int \`json:"f${i}"\`\n`)),
  'many equal names': () => struct(times(10_000, (i) => `F${i} int \`json:"f"\`\n`)),
  'many names in a field': () => struct(`${times(50_000, (i) => `F${i}`, ', ')} int`),
  'many structs on a line': () => times(50_000, (i) => `type T${i} struct{ A int }`, '; '),
  'many identical structs': () => `func f() {\n${'_ = struct{ A int }{}\n'.repeat(10_000)}}`,
  'many broken lines': () => struct(times(10_000, (i) => `F${i} map[ = ? ]\n`)),
  'many unclosed backticks': () => struct(times(10_001, (i) => `F${i} int \`json:"f${i}\n`)),
  'a long identifier': () => struct(`${'Ab'.repeat(50_000)} int \`json:"a"\`\nB int`),
  'an embedding bomb': () =>
    struct('A0\nB0') +
    times(20, (i) =>
      times(2, (side) => `type ${'AB'[side]}${i} struct {\nA${i + 1}\nB${i + 1}\nX T\n}\n`),
    ),
  'a long chain of embedding': () =>
    struct('E0') +
    times(150, (i) => `type E${i} struct {\nE${i + 1}\nF${i} int \`json:"f${i}"\`\n}\n`),
};
