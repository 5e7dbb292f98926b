// Families of structs that embed and hold each other. Few names, so that they often clash.
import fc from 'fast-check';

export const sharedTypes = `
type Level int
type Label = string
type Blob []byte
type Wait time.Duration
type Flag *bool
type Box[T any] struct {
	Item T
	More []T \`json:"more,omitempty" yaml:"more,flow"\`
}
`;

const leaves = `bool int uint8 float64 string *int **int *string []string []byte [2]byte [0]int
  map[string]int map[int]bool map[Level]string time.Time *time.Time time.Duration json.Number Level
  Label Blob Wait Flag []Level Box[string] Box[Box[int]] sql.NullInt64 struct{} [][]float32`.split(
  /\s+/,
);

const value = (names, options) =>
  fc.option(
    fc
      .tuple(fc.constantFrom(...names), fc.subarray(options))
      .map((parts) => parts.flat().join(',')),
    { freq: 3 },
  );

const field = fc.record({
  name: fc.constantFrom('A', 'B', 'C', 'UserID', 'Été', 'No', 'hidden', '_'),
  form: fc.constantFrom('leaf', 'leaf', 'leaf', 'embed', 'embed', 'hold', 'anonymous', 'level'),
  leaf: fc.constantFrom(...leaves),
  target: fc.nat(20),
  wrap: fc.constantFrom('', '', '*', '[]', '[]*', 'map[string]'),
  json: value(['', '', '', 'A', 'a', 'B', '-', 'a b', "it's", '$x'], ['omitempty', 'string']),
  yaml: value(['', '', '', '', 'x', 'b', '-', 'true', 'a: b', '1'], ['omitempty', 'flow']),
  inline: fc.boolean(),
});

export const family = fc.array(fc.array(field, { minLength: 1, maxLength: 5 }), {
  minLength: 2,
  maxLength: 5,
});

/** Go declarations of a family. Each struct refers only to later ones, and the first is `Case<id>`. */
export function declare(structs, id) {
  // The third is unexported. yaml.v3 cannot read such an embedded field unless it is inlined.
  const nameOf = (index) =>
    index === 0 ? `Case${id}` : `${index === 2 ? 'p' : 'P'}art${id}x${index}`;
  const declarations = structs.map((fields, index) => {
    const later = structs.length - index - 1;
    // So that the struct can be filled, and omitempty never drops it.
    const lines = new Map([['Set', '\tSet int `json:"-" yaml:"-"`\n']]);
    for (const each of fields) {
      const target = later > 0 ? nameOf(index + 1 + (each.target % later)) : undefined;
      const [name, line] = lineOf(each, target);
      if (!lines.has(name)) lines.set(name, `\t${line}\n`);
    }
    return `type ${nameOf(index)} struct {\n${[...lines.values()].join('')}}\n`;
  });
  return declarations.join('\n');
}

function lineOf({ name, form, leaf, wrap, json, yaml, inline }, target) {
  const tagged = (code, inlined) => {
    const values = { json, yaml: inlined ? ',inline' : yaml };
    const pairs = Object.entries(values).flatMap(([key, text]) =>
      text === null ? [] : `${key}:"${text}"`,
    );
    const tag = pairs.length > 0 ? ` \`${pairs.join(' ')}\`` : '';
    // These cannot be filled, and a sample shows a field even if it is always empty.
    return code + (/\[0]|struct{}/.test(code) ? tag.replace(/,omitempty/g, '') : tag);
  };
  const pointer = wrap === '*' ? '*' : '';
  if (form === 'level') return ['Level', tagged(`${pointer}Level`)];
  if (form === 'anonymous')
    return [name, tagged(`${name} ${wrap}struct{ ${tagged(`In ${leaf}`)} }`)];
  if (form === 'leaf' || !target) return [name, tagged(`${name} ${leaf}`)];
  if (form === 'embed') return [target, tagged(pointer + target, inline || target.startsWith('p'))];
  return [name, tagged(`${name} ${wrap}${target}`, inline && wrap === pointer)];
}
