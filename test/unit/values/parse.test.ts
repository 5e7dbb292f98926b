import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findItems, removeItems, sortItems } from '../../../src/tag/values/items';
import { parseValue } from '../../../src/tag/values/parse';
import { syntaxes } from '../../../src/tag/values/syntax';

/** Each row: a value, then its items as a name followed by values. */
const readings = {
  options: [
    ['id,omitempty,string', ['omitempty'], ['string']],
    ['id, omitempty', [' omitempty']],
    ['id,', ['']],
    ['-,'],
    [',default=12:30', ['default', '12:30']],
    [",case:ignore,format:'Jan 2, 2006'", ['case', 'ignore'], ['format', "'Jan 2, 2006'"]],
    ["it's,b',c", ["b'"], ['c']],
  ],
  flags: [
    [''],
    ['optional,tag:2', ['optional'], ['tag', 2]],
    ['title=a\\,b,enum=1.5', ['title', 'a,b'], ['enum', 1.5]],
  ],
  name: [['a,omitempty']],
  text: [['a,b;c:d']],
  rules: [
    ['-'],
    ['required,min=3,rgb|rgba', ['required'], ['min', 3], ['rgb'], ['rgba']],
    ["oneof=red 'pale blue' 7", ['oneof', 'red', 'pale blue', 7]],
    ['contains=0x2C0x7C0x2c', ['contains', ',|0x2c']],
    ["oneof='a,b'", ['oneof', 'a'], ["b'"]],
    ['eq=a=b, max:3', ['eq', 'a=b'], [' max:3']],
  ],
  gorm: [
    ['column:id; NOT NULL ;size:10;', ['column', 'id'], ['NOT NULL'], ['size', 10]],
    ['comment: a\\;b:c', ['comment', ' a;b:c']],
    ['column:id,primaryKey', ['column', 'id,primaryKey']],
    ['-:all;<-:create,update', ['-', 'all'], ['<-', 'create,update']],
  ],
  bun: [
    ['id,pk,type:numeric(10,2)', ['pk'], ['type', 'numeric(10,2)']],
    ['rel:has-one,join:a=b', ['rel', 'has-one'], ['join', 'a=b']],
    [',default:"a,\\"b"', ['default', 'a,"b']],
  ],
  definitions: [
    [',needed,,cap=12,', ['needed'], ['cap', 12]],
    ['span(lo=-1, hi=3.5)', ['span', -1, 3.5]],
    ["set=[x,'y z',[-4]]", ['set', ['x', 'y z', [-4]]]],
    ['on=true,n=017', ['on', 'true'], ['n', 17]],
    ["s='x\\ny\\''", ['s', "x\ny'"]],
    ['s= "x\\ny"', ['s', 'x\\ny']],
    ['n=9223372036854775807', ['n', 9223372036854775807n]],
  ],
  calls: [
    ['-'],
    [''],
    ['between(10, 20); in("a\\"", \'b\'),ok;', ['between', 10, 20], ['in', 'a"', "'b'"], ['ok']],
    ['in(p q)', ['in', 'p', 'q']],
    ['at(-2,p.q,2.5)', ['at', '-', 2, 'p', '.', 'q', 2.5]],
    ['p;;q', ['p'], [''], ['q']],
  ],
  assignments: [
    ["a=1  b='two words' c='3' d=x=y", ['a', 1], ['b', 'two words'], ['c', '3'], ['d', 'x=y']],
    ['a=1\tb=2', ['a', '1\tb=2']],
  ],
  labels: [
    ['urgent', ['urgent']],
    ['os:linux, mac', ['os', 'linux', ' mac']],
    [':x', ['', 'x']],
  ],
  expressions: [
    ["$>0; msg: 'a;b'", ['@', '$>0'], ['msg', "'a;b'"]],
    ['{@:$>0}{big:$>9}', ['@', '$>0'], ['big', '$>9']],
  ],
};

describe.each(Object.entries(readings))('%s', (syntax, rows) => {
  test.each(rows.map(([value, ...items]) => [value, items]))('reads %j', (value, expected) => {
    const { items, errors } = parseValue(value, syntax);
    expect(items.map((item) => [item.name, ...item.values.map((v) => v.value)])).toEqual(expected);
    expect(errors).toEqual([]);
  });
});

test.each([
  ['rules', 'a,,b', '', /missing/],
  ['rules', 'a|=3', '=3', /missing/],
  ['gorm', 'unique;:10', ':10', /ignores/],
  ['bun', 'id,type:char(3,pk', '(3,pk', /unclosed/],
  ['definitions', 'needed mail', 'needed', /silently dropped/],
  ['definitions', 'n=0x1F', '0x1F', /invalid number/],
  ['definitions', 'n=9223372036854775808', '9223372036854775808', /64 bits/],
  ['definitions', "l=[x, 'y']", ' ', /invalid value/],
  ['definitions', 'l=[]', ']', /invalid value/],
  ['definitions', 'l=[x ]', ' ', /invalid token/],
  ['definitions', 'cap = 1', '=', /invalid token/],
  ['definitions', 'p;q', ';', /invalid token/],
  ['definitions', '-', '-', /invalid token/],
  ['definitions', 'g()', ')', /attribute name/],
  ['definitions', 'g(7)', '7', /attribute name/],
  ['definitions', "s='\\w'", '\\w', /invalid escape/],
  ['definitions', "s='xy", "'xy", /unterminated/],
  ['calls', 'p=1', '=', /missing ; or comma/],
  ['calls', 'p q', 'q', /missing ; or comma/],
  ['calls', 'p(1;2)', ';', /parentheses/],
  ['calls', 'p(1', '(', /missing closing/],
  ['calls', 'p("x\\")', '"x\\")', /missing closing/],
  ['assignments', "a='x y", "'x y", /missing closing/],
  ['assignments', 'a=1 a=2', 'a', /twice/],
  ['assignments', 'a=1 b', 'b', /needs =/],
  ['labels', 'a:b:c', ':', /one colon/],
])('%s reports %j', (syntax, value, at, message) => {
  const [error] = parseValue(value, syntax).errors;
  expect(error.message).toMatch(message);
  expect(value.slice(error.span.start, error.span.end)).toBe(at);
});

test('attributes keep their names, and alternatives are marked', () => {
  const [span] = parseValue('span(lo=1,hi=2)', 'definitions').items;
  expect(span.values.map((value) => value.name)).toEqual(['lo', 'hi']);
  const rules = parseValue('a|b,c', 'rules').items;
  expect(rules.map((rule) => rule.alternative)).toEqual([undefined, true, undefined]);
});

test('items are found, removed and sorted', () => {
  const { items } = parseValue('max=10,in=[a,[b]],min=10', 'definitions');
  const names = (found) => found.map((item) => item.name);
  expect(names(findItems(items, { value: 10 }))).toEqual(['max', 'min']);
  expect(names(findItems(items, { name: 'min', value: '10' }))).toEqual(['min']);
  expect(names(findItems(items, { value: 'b' }))).toEqual(['in']);
  expect(names(removeItems(items, { name: 'in' }))).toEqual(['max', 'min']);
  expect(names(removeItems(items, (item) => item.name.startsWith('m')))).toEqual(['in']);
  expect(names(sortItems(items))).toEqual(['in', 'max', 'min']);
});

const characters = [...'ab1-.,;:=|()[]{}\'"`\\ $é😀'];
const noise = fc.string({ unit: fc.constantFrom(...characters), maxLength: 24 });

describe.each(syntaxes)('%s', (syntax) => {
  test('gives spans in bounds and in order for any text', () => {
    fc.assert(
      fc.property(noise, (value) => {
        const { name, items, errors } = parseValue(value, syntax);
        const inOrder = (...offsets) => expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
        inOrder(0, ...items.flatMap(({ span }) => [span.start, span.end]), value.length);
        for (const { span } of name ? [name, ...errors] : errors)
          inOrder(0, span.start, span.end, value.length);
        for (const { span, nameSpan, parameter, values } of items) {
          const inner = [
            nameSpan,
            ...(parameter ? [parameter.span] : []),
            ...values.map((v) => v.span),
          ];
          for (const { start, end } of inner) inOrder(span.start, start, end, span.end);
        }
      }),
    );
  });

  test('survives long runs of one character', () => {
    for (const character of `[("'\\,1`) {
      const value = `a=${character.repeat(50_000)}`;
      expect(() => parseValue(value, syntax)).not.toThrow();
    }
  });
});
