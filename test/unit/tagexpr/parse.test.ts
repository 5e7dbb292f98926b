import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseExpressions } from '../../../src/tagexpr/syntax/parse';
import { fieldReferences } from '../../../src/tagexpr/syntax/references';
import { levelsOf } from '../../../src/tagexpr/syntax/tree';
import { textOf } from '../../../src/text/span';

function itemsOf(value) {
  const { items, errors } = parseExpressions(value);
  expect(errors).toEqual([]);
  return items.map(({ name, nameSpan, span, expression }) => [
    name,
    nameSpan && textOf(value, nameSpan),
    textOf(value, span),
    textOf(value, expression.span),
  ]);
}

describe('items', () => {
  test('version 2 splits at semicolons outside quotes', () =>
    expect(itemsOf(" $>0 ;; msg : 'a;b\\';' ;")).toEqual([
      ['@', undefined, '$>0', '$>0'],
      ['msg', 'msg', "msg : 'a;b\\';'", "'a;b\\';'"],
    ]));

  test('version 1 has blocks', () =>
    expect(itemsOf("{@:$>0} { msg: 'a{1}' }")).toEqual([
      ['@', '@', '{@:$>0}', '$>0'],
      ['msg', 'msg', "{ msg: 'a{1}' }", "'a{1}'"],
    ]));

  test.each(['', ' ', '-', '?', ';'])('%j has none', (value) => expect(itemsOf(value)).toEqual([]));

  test.each([
    'own($, 1)',
    'now()',
    'limit > 1',
    "in($,'(',')')",
    "len('\\)')",
    "regexp('[(?=)]')",
    "!-(A.B)$[0]['k']",
    '__proto__:1;constructor:2',
  ])('%s is sound', (value) => expect(itemsOf(value)).not.toEqual([]));

  test('an error spares the other items', () =>
    expect(parseExpressions("$>;msg:'x'").items.map((item) => item.expression?.kind)).toEqual([
      undefined,
      'literal',
    ]));
});

test.each([
  ['$>1 & $<3', '& $<3', /drops.*&&/],
  ['$=5', '=5', /drops.*==/],
  ['(1 2)+3', '2', /drops/],
  ['$[0 1]', '1', /drops/],
  ["range($,#v['a'])", "['a']", /operator, a comma/],
  ['$>1 &&', '&&', /must follow/],
  ['1e3', '1e3', /not a number/],
  ['.5', '.', /must come here/],
  ['! true', '!', /no space/],
  ['-!$', '-!', /cannot apply/],
  ["!sprintf('')", '!', /cannot apply/],
  ['true+1', 'true+', /directly after true/],
  ["len(')')", "'", /inside quotes/],
  ['($>1', '(', /never closed/],
  ["$=='a", "'", /never closed/],
  ['$=="a"', '"', /single quotes/],
  ['$.A', '$.A', /\$\['A'\]/],
  ['$[]', '[]', /empty/],
  ['$%0.5', '0.5', /panics/],
  ['regexp($)', '$', /pattern first/],
  ["regexp('^(?!a)')", "'^(?!a)'", /look ahead/],
  ['range($)', 'range($)', /collection and an expression/],
  ['$>1;$<3', '$<3', /without a name/],
  ['a:1;a:2', 'a', /twice/],
  ['msg:', 'msg:', /empty/],
  ["in($,'a;','b;')", "'b;'", /loses count/],
  ["$=='a\\\\'", "'a\\\\'", /escape/],
  ['{@:1', '{@:1', /never closed/],
  ['{$>1}', '{$>1}', /name/],
  ['{@:1};a:2', ';a:2', /may follow a block/],
])('%s is an error at %s', (value, place, message) => {
  const { errors } = parseExpressions(value);
  expect(errors.map((error) => textOf(value, error.span))).toEqual([place]);
  expect(errors[0].message).toMatch(message);
});

test.each([
  ['parentheses', `${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['subscripts', `${'$['.repeat(5000)}1${']'.repeat(5000)}`],
  ['a chain', `1${'+1'.repeat(50_000)}`],
  ['chains in groups', `${'('.repeat(50)}1${`${'+1'.repeat(50)})`.repeat(50)}`],
])('the depth of %s is limited', (_, value) =>
  expect(parseExpressions(value).errors[0].message).toMatch(/levels deep/),
);

test('references are found outside strings, even in a broken value', () => {
  const value = "(A)$>( B.c )$ && '(No)$' && (D.)$ ==";
  const names = fieldReferences(value).map(({ span, path }) => [
    textOf(value, span),
    ...path.map((name) => textOf(value, name)),
  ]);
  expect(names).toEqual([
    ['(A)$', 'A'],
    ['( B.c )$', 'B', 'c'],
    ['(D.)$', 'D', ''],
  ]);
});

test('any text gives spans in bounds, and an error for each unread item', () => {
  const pieces = [..."$()[]{}'\\;:,!+-*%<=&| \n\u0085\ufeff.#@1aé😀", 'len(', '(A)$', 'nil', '#v'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));
  fc.assert(
    fc.property(fc.array(text, { minLength: 20, maxLength: 20 }), (values) => {
      for (const value of values) {
        const { items, errors } = parseExpressions(value);
        const nodes = items.flatMap((item) => (item.expression ? levelsOf(item.expression) : []));
        for (const { span } of [...items, ...errors, ...nodes.flat(), ...fieldReferences(value)]) {
          expect(0 <= span.start && span.start <= span.end && span.end <= value.length).toBe(true);
        }
        const unread = items.filter((item) => !item.expression);
        expect(errors.length).toBeGreaterThanOrEqual(unread.length);
      }
    }),
  );
});
