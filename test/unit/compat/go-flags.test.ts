import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flagUsage, parseFlags } from '../../../src/compat/go-flags';
import { goQuote } from '../../../src/tag/go-quote';

const flags = {
  w: { default: false, help: 'Write' },
  format: { default: 'json', help: 'Output\nformat' },
  offset: { default: 0, help: 'Place' },
};
const parse = (line) => parseFlags(flags, line.split(' '));

test.each([
  ['-w', { w: true, format: 'json', offset: 0 }, []],
  ['--w=F --format=a=b', { w: false, format: 'a=b' }, []],
  ['-format -w', { w: false, format: '-w' }, []],
  ['-format= -offset 1 -offset 2', { format: '', offset: 2 }, []],
  ['-w false -offset 1', { w: true, offset: 0 }, ['false', '-offset', '1']],
  ['-- -w', { w: false }, ['-w']],
  ['- -w', { w: false }, ['-', '-w']],
  ['-offset 0x_1F', { offset: 31 }, []],
  ['-offset -017', { offset: -15 }, []],
  ['-offset +0B11', { offset: 3 }, []],
  ['-offset 1_000', { offset: 1000 }, []],
])('%s', (line, values, rest) => expect(parse(line)).toMatchObject({ values, rest }));

test.each([
  ['---w', 'bad flag syntax: ---w'],
  ['-=1', 'bad flag syntax: -=1'],
  ['-constructor', 'flag provided but not defined: -constructor'],
  ['-offset', 'flag needs an argument: -offset'],
  ['-w=yes', 'invalid boolean value "yes" for -w: parse error'],
  ['-offset 08', 'invalid value "08" for flag -offset: parse error'],
  ['-offset 1__0', 'invalid value "1__0" for flag -offset: parse error'],
  [
    '-offset 9223372036854775808',
    'invalid value "9223372036854775808" for flag -offset: value out of range',
  ],
])('%s is refused', (line, message) => expect(parse(line)).toEqual({ kind: 'error', message }));

test('-h asks for the usage', () => {
  expect([parse('-h'), parse('-w --help')]).toEqual([{ kind: 'help' }, { kind: 'help' }]);
  expect(flagUsage('tool', flags)).toBe(
    'Usage of tool:\n  -format string\n    \tOutput\n    \tformat (default "json")\n' +
      '  -offset int\n    \tPlace\n  -w\tWrite\n',
  );
});

test('strings are quoted as by %q', () =>
  expect(goQuote('a"\\`\t\x1b\x7f é\u00a0\uFEFF😀\u{e0001}')).toBe(
    '"a\\"\\\\`\\t\\x1b\\x7f é\\u00a0\\ufeff😀\\U000e0001"',
  ));

test('any arguments give an answer, and values keep their types', () => {
  const piece = fc.constantFrom(...'- - = w offset format __proto__ 0 0x 7 9 _ t \n é'.split(' '));
  fc.assert(
    fc.property(fc.array(fc.string({ unit: piece, maxLength: 5 }), { maxLength: 4 }), (args) => {
      const parsed = parseFlags(flags, ['-offset', ...args]);
      if (parsed.kind === 'error') expect(parsed.message).toMatch(/flag|boolean/);
      else expect(Number.isInteger(parsed.values.offset)).toBe(true);
      expect(parseFlags(flags, args).kind).toMatch(/^(values|error)$/);
    }),
  );
});

test('what is written in any style is read back', () => {
  const dashes = fc.constantFrom('-', '--');
  fc.assert(
    fc.property(fc.string(), fc.integer(), dashes, fc.boolean(), (format, offset, dash, join) => {
      const args = Object.entries({ format, offset }).flatMap(([name, value]) =>
        join ? `${dash}${name}=${value}` : [dash + name, String(value)],
      );
      expect(parseFlags(flags, args)).toMatchObject({ values: { format, offset }, rest: [] });
    }),
  );
});
