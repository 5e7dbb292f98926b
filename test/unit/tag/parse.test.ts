import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makePair, printTag, withValue } from '../../../src/tag/pairs';
import { parseLiteral, parseTag, spanInSource } from '../../../src/tag/parse';
import { textOf } from '../../../src/text/span';

const read = (content) => parseTag(content).pairs.map(({ key, value }) => [key, value]);

test('reads pairs as reflect does', () => {
  expect(read('  a:"1"b:""   a:"x y" ü.-:"\\t\\"\\u00e9\\xc3\\xa9\\101"')).toEqual([
    ['a', '1'],
    ['b', ''],
    ['a', 'x y'],
    ['ü.-', '\t"ééA'],
  ]);
});

test('a bad escape loses its own pair only', () => {
  expect(read('a:"\\d" b:"2"')).toEqual([['b', '2']]);
});

test.each([
  ['a:"1",b:"2"', 'separator', ','],
  [':"1"', 'key', ':'],
  ['a:"1"\tb:"2"', 'key', '\t'],
  ['json', 'syntax', 'json'],
  ['a :"1"', 'syntax', 'a'],
  ['a:', 'syntax', 'a:'],
  ['a:1', 'value', '1'],
  ['a: "1"', 'value', ' '],
  ['a:"open', 'value', '"open'],
  ['a:"x\\dy"', 'value', '\\d'],
  ['a:"\\\'"', 'value', "\\'"],
  ['a:"\\ud800"', 'value', '\\u'],
])('%j is a %s error at %j', (content, kind, place) => {
  const { error } = parseTag(content);
  expect([error.kind, textOf(content, error.span)]).toEqual([kind, place]);
});

test('positions in a double-quoted literal are those of the source', () => {
  const source = 'X int "a:\\"\\\\t1,opt\\" b:\\"2\\""';
  const [a, b] = parseLiteral({ text: source.slice(6), start: 6 }).pairs;
  expect(a.value).toBe('\t1,opt');
  expect(textOf(source, spanInSource(a, { start: 3, end: 6 }))).toBe('opt');
  expect(textOf(source, b.span)).toBe('b:\\"2\\"');
});

test('a changed value keeps the escapes of the part that stays', () => {
  expect(withValue(parseTag('a:"\\u00e9,x"').pairs[0], 'é,y').text).toBe('a:"\\u00e9,y"');
});

test('any value survives being written into a raw literal', () => {
  const value = fc.string({
    unit: fc.oneof(
      fc.constantFrom('`', '"', '\\', '\n'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(value, value, (first, second) => {
      const content = printTag([makePair('a', first), withValue(makePair('b', first), second)]);
      expect(content).not.toMatch(/[`\n]/);
      expect(read(content)).toEqual([
        ['a', first],
        ['b', second],
      ]);
    }),
  );
});

test('any literal gives spans inside it', () => {
  const noise = fc.string({ unit: fc.constantFrom(...'ab:" \\,x1`\n'), maxLength: 30 });
  fc.assert(
    fc.property(fc.constantFrom('`', '"'), noise, (quote, inner) => {
      const text = quote + inner + quote;
      const { pairs, error } = parseLiteral({ text, start: 0 });
      for (const { span } of error ? [...pairs, error] : pairs) {
        expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
      }
    }),
  );
});
