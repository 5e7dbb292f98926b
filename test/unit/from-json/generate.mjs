// JSON texts that are awkward to give Go types. The differential script reads this file too.
import fc from 'fast-check';

const pick = fc.constantFrom;
const quoted = (...texts) => pick(...texts.map((text) => JSON.stringify(text)));

const key = fc.oneof(
  {
    weight: 12,
    arbitrary: quoted('a', 'A', 'id', 'ID', 'items', 'item', 'user_id', 'userId', 'a2'),
  },
  {
    weight: 6,
    arbitrary: quoted('-', '_', '2fa', '名前', 'é', 'ß', 'a b', '$ref', 'type', '__proto__', '𝒳'),
  },
  { weight: 1, arbitrary: quoted('', 'a,b', 'a"b', 'a\\b', 'a`b', "it's", '😀', 'a\nb') },
);

const scalars = [
  pick('true', 'false'),
  pick('0', '1', '-7', '3000000000'),
  pick('0', '1.0', '-0', '0.0', '2.5', '1e3', '1E-7', '0.10000000000000001'),
  pick(
    '1',
    '-1',
    '0.5',
    '9007199254740993',
    '18446744073709551615',
    '1e400',
    '0.12345678901234567890123',
  ),
  quoted('', 'text', '<é>'),
  quoted('2024-02-29T10:00:00Z', '0001-01-01T00:00:00Z', '2024-01-01T10:00:00.25-05:30'),
  quoted(
    '2023-02-29T10:00:00Z',
    '2024-01-01T10:00:00.000Z',
    '2024-01-01T10:00:00+00:00',
    '2024-01-01T24:00:00Z',
  ),
];

const arrayOf = (item) => fc.array(item, { maxLength: 4 }).map((items) => `[${items.join(',')}]`);

function objectOf(members) {
  const texts = members.map(([name, value, optional]) => {
    const member = value.map((text) => `${name}:${text}`);
    return optional ? fc.oneof(member, fc.constant('')) : member;
  });
  return fc.tuple(...texts).map((all) => `{${all.filter(Boolean).join(',')}}`);
}

/** A generator of generators, so that the elements of an array resemble each other. */
function schema(depth) {
  if (depth === 0) return pick(...scalars);
  const inner = schema(depth - 1);
  const members = fc.uniqueArray(fc.tuple(key, inner, fc.boolean()), {
    maxLength: 5,
    selector: ([name]) => name,
  });
  return fc.oneof(
    { weight: 2, arbitrary: pick(...scalars) },
    { weight: 3, arbitrary: members.map(objectOf) },
    { weight: 3, arbitrary: members.map(objectOf).map(arrayOf) },
    inner.map(arrayOf),
    inner.map((value) => fc.oneof(value, fc.constant('null'))),
    fc.tuple(inner, inner).map((both) => fc.oneof(...both)),
  );
}

export const jsonText = schema(3).chain((value) => value);
