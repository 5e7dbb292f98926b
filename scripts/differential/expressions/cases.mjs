// Generators of expressions and data for the types in types.go.
import fc from 'fast-check';

const pick = fc.constantFrom;
const list = (item, maxLength = 3) => fc.array(item, { maxLength });
const orNull = (item) => fc.option(item, { freq: 3 });
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const int = pick(0, 1, 2, 5, -3, 97, 1234567);
const float = fc.oneof(
  pick(0, 0.5, 2.5, -1.25, 0.1, 1e21, 1e-7, 999999.5),
  fc.double({ min: -1e9, max: 1e9, noNaN: true }),
);
const texts = [
  '',
  'a',
  'abc',
  'héé',
  '😀',
  '～',
  '1',
  '1.0',
  '-2',
  '1e3',
  '1_0',
  '0x1p4',
  'inf',
  '1e999',
];
const text = pick(...texts, 'true', 'a@example.com', 'tab\t"');
const point = fc.record({ X: int, Label: text });

const fields = {
  Int: int,
  Byte: pick(0, 7, 255),
  Float: float,
  Small: pick(0, 0.1, 2.5, 16777216),
  Text: text,
  Flag: fc.boolean(),
  Level: pick(0, 3, -1),
  IntPtr: orNull(int),
  TextPtr: orNull(text),
  Ints: orNull(list(int)),
  Texts: list(text),
  Pair: list(int, 2),
  Grid: list(list(float, 2), 2),
  Ptrs: list(orNull(int)),
  // One entry at most, since Go ranges over a map in no fixed order.
  Counts: fc.dictionary(pick('a', 'X', '1'), int, { maxKeys: 1 }),
  Names: fc.dictionary(pick('0', '1', '2'), text, { maxKeys: 1 }),
  Any: orNull(
    fc.oneof(float, text, fc.boolean(), list(fc.oneof(text, fc.boolean())), fc.record({ a: int })),
  ),
  Point: point,
  Next: orNull(point),
  Points: list(point, 2),
};

const fieldName = pick(...Object.keys(fields));
const reference = weighted(
  [3, fc.constant('$')],
  [6, joined('(', fieldName, ')$')],
  [1, pick('(Point.X)$', '(Next.Label)$', '( Nope )$')],
);
const number = pick('0', '1', '2', '3', '10', '0.5', '2.5', '7.9', '1000000', '0.00001', '007');
const string = pick(...texts, 'X', 'Label', "it\\'s", 'a;b', '(a)', '\\(', '[', 'a,b').map(
  (s) => `'${s}'`,
);
const pattern = pick(
  '^a',
  '^\\d+$',
  'é+',
  '(?i)A.C',
  '^\\pL*$',
  '^\\(a\\)$',
  '[[:alpha:]]',
  '^.$',
  '*',
);
const directive = joined(
  '%',
  pick('', '', '', '+', '-', '0', ' ', '+0'),
  pick('', '', '', '1', '8'),
  pick('', '', '', '.0', '.2', '.12'),
  pick('', '', '', '', '', '[1]', '[3]'),
  pick(...'vvvvvvsdfffegGqtTxz%'),
);
const operator = pick('+', '+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||');
const space = pick('', ' ');
const prefix = weighted(
  [12, fc.constant('')],
  [3, pick('!', '-', '!!')],
  [1, pick('+', '--', '!-')],
);

function expressionOf(depth, inRange) {
  const leaves = [
    [5, joined(prefix, reference)],
    [2, joined(reference, pick('[0]', '[1]', "['a']", "['X']", '[0][1]', "[0]['Label']"))],
    [3, joined(pick('', '', '', '-', '!'), number)],
    [3, string],
    [1, pick('(true)', '(nil)', 'true', 'false', 'nil', '!true', '!nil')],
    ...(inRange ? [[10, joined(prefix, pick('#v', '#v', '#k', '##'))]] : []),
  ];
  const operand =
    depth === 0 ? weighted(...leaves) : weighted(...leaves, ...compounds(depth - 1, inRange));
  const rest = list(joined(space, operator, space, operand), 3).map((all) => all.join(''));
  return fc.oneof(operand, joined(operand, rest));
}

function compounds(depth, inRange) {
  const inner = expressionOf(depth, inRange);
  const more = list(joined(',', space, inner)).map((all) => all.join(''));
  const format = list(fc.oneof(directive, directive, pick('-', 'é'))).map((all) => all.join(''));
  return [
    [4, joined(prefix, '(', inner, ')')],
    [1, joined(reference, '[', inner, ']')],
    [2, joined(prefix, pick('len', 'mblen', 'email'), '(', inner, ')')],
    [1, joined(prefix, 'in(', inner, more, ')')],
    [2, joined(prefix, "regexp('", pattern, "'", fc.oneof(space, joined(',', inner)), ')')],
    [2, joined("sprintf('", format, "'", more, ')')],
    [3, joined("sprintf('", directive, "',", reference, ')')],
    [3, joined(prefix, 'range(', reference, ',', expressionOf(depth, true), ')')],
  ];
}

/** One character put in or taken out, to try the edges of the grammar. */
const slipped = fc
  .tuple(expressionOf(1, false), fc.nat(), pick('', '', ..."()[]' ,;:!-&=$.\\\n"))
  .map(([tag, place, added]) => {
    const characters = [...tag];
    characters.splice(place % (characters.length + 1), added ? 0 : 1, added);
    return characters.join('');
  });

export const expressionCase = fc.record({
  Field: fieldName,
  Tag: weighted([2, expressionOf(1, false)], [2, expressionOf(2, false)], [1, slipped]),
  Data: fc.record(fields).map((data) => JSON.stringify(data)),
});

const partial = (members) => fc.record(members, { requiredKeys: [] });
const address = partial({ City: pick('Oslo', 'rome', ''), Geo: partial({ Lat: pick(0, 91) }) });
const item = partial({ Price: pick(0, 2.5) });

export const orderCase = partial({
  ID: int,
  Email: text,
  Count: orNull(int),
  Limit: int,
  Note: orNull(text),
  Home: address,
  Work: orNull(address),
  Spare: orNull(address),
  Hidden: address,
  Same: fc.boolean(),
  Items: list(item),
  Refs: list(orNull(item)),
  Maybe: list(orNull(item)),
  ByName: fc.dictionary(pick('a', 'b'), item, { maxKeys: 2 }),
  Shelf: list(list(item)),
}).map((data) => ({ Data: JSON.stringify(data) }));
