import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseGo } from '../../../src/go/file';
import { functionNameAt } from '../../../src/navigation/around';
import { enclosing } from '../../../src/navigation/enclosing';
import { jump } from '../../../src/navigation/jumps';
import { selectComment, selectEnclosing } from '../../../src/navigation/selections';
import { textOf } from '../../../src/text/span';
import { go, unmark } from '../support/go';

function chainAt(marked) {
  const { text, selections } = unmark(marked);
  const written = (span) => span && textOf(text, span);
  return enclosing(parseGo(text), selections[0].start).map((each) => ({
    ...each,
    span: written(each.span),
    doc: written(each.doc),
    body: written(each.body),
  }));
}
const outline = (marked) =>
  chainAt(marked)
    .map(({ kind, name }) => `${kind} ${name ?? '?'}`)
    .join(' < ');

test('the chain runs from the innermost declaration out', () => {
  const chain = chainAt(
    go(`
    // Put stores.
    func (m *Map[K, V]) Put(
      key K, // never nil
      value V,
    ) (old struct{ v V }) {
      check := func() bool {
        type row struct {
          // Home is optional.
          Home struct{ Zip, ‸City string 'json:"}"' }
        }
      }
    }`),
  );
  expect(chain).toMatchObject([
    { kind: 'field', name: 'Zip, City', signature: 'Zip, City string', body: undefined },
    { kind: 'field', name: 'Home', signature: 'Home struct', doc: '// Home is optional.' },
    { kind: 'type', name: 'row', signature: 'type row struct' },
    { kind: 'literal', name: 'check', signature: 'func() bool', doc: undefined },
    {
      kind: 'method',
      name: '(*Map[K, V]).Put',
      receiver: 'm *Map[K, V]',
      doc: '// Put stores.',
      signature: 'func (m *Map[K, V]) Put(key K, value V) (old struct{ v V })',
    },
  ]);
});

test.each([
  ['func a() { say("}", \'}\', `}`) /* } */ // }\n‸}', 'function a'],
  ['func a() {}; func b() { ‸ }; func c() {}', 'function b'],
  ['func a() {}\n‸\nfunc b() {}', ''],
  ['func a() {}\n\n// b ‸does.\nfunc b() {}', 'function b'],
  ['func asm(‸x int)\nfunc b() {}', 'function asm'],
  ['func a[T interface{ ~int }]() interface{ M() } { ‸ }', 'function a'],
  ['func (List[T]) Map[U any]() { _ = new(1 + ‸2) }', 'method List[T].Map'],
  ['func (s (*T)) M() {‸}', 'method (*T).M'],
  ['func a() func() int { return func() int { ‸ } }', 'literal ? < function a'],
  ['var a = []func(){‸f, g}', ''],
  ['var a = map[K]*func() error{‸}', ''],
  ['var a = []chan<- func(){‸}', ''],
  ['func a() { ch[0] <- func() { ‸ } }', 'literal ? < function a'],
  ['func a() { switch x.(type) { case func(): { ‸ } } }', 'function a'],
  ['func a() {\n\tvar f func()\n\t{ ‸ }\n}', 'function a'],
  ['var f func() = func() { ‸ }', 'literal ?'],
  ['type (\n\tA int\n\tB[T any] func(‸T)\n)', 'type B'],
  ['\uFEFFfunc größe() {\r\n\t‸\r\n}', 'function größe'],
])('%j', (marked, expected) => expect(outline(marked)).toBe(expected));

describe('in half-typed code', () => {
  test.each([
    ['func a() {\n\tif x {\n}\n\nfunc b() {\n\t‸\n}', 'function b'],
    ['func a() {\n\tif x {\n\t‸y()\n}\n\nfunc b() {}', 'function a'],
    ['func a() {\n\tif x {\n}\n‸\nfunc b() {}', ''],
    ['func a() {\n\t‸y()\n\n// b does.\nfunc b() {}', 'function a'],
    ['func a() {\n\tf(1,\n\t‸y()\n}', 'function a'],
    ['func a() {\n\t\tx()\n\t}\n\t‸y()\n}', 'function a'],
    ['func a() {\n\tgo func() {\n\t\tif x {\n\t}()\n\t‸y()\n}', 'function a'],
    ['func a() {\n\tgo func() {\n\t\tif x {\n\t\t‸y()\n\t}()\n}', 'literal ? < function a'],
    ['func a(x int {\n\t‸y()\n}', 'function a'],
    ['func a() {\n\tif x {\n\t\t‸', 'function a'],
    ['func a() {\n\tx()\n\t‸\n\nfunc b() {}', 'function a'],
    ['func ‸a', 'function a'],
  ])('%j', (marked, expected) => expect(outline(marked)).toBe(expected));

  test('an unclosed body leaves out the next doc comment', () =>
    expect(chainAt('func a() {\n\t‸y()\n\n// b does.\nfunc b() {}')[0].body.trim()).toBe('y()'));
});

test('deep nesting does not overflow the stack', () => {
  const text = `func a() {${'func() {'.repeat(20_000)}`;
  expect(enclosing(parseGo(text), text.length)).toHaveLength(20_001);
});

test('any text gives answers that lie within it', () => {
  const unit = fc.constantFrom(
    ...'func |type |struct|(|)|[|]|{|}|a|*| |\t|,|;|=|`|"|/*|*/|//|\n|\n|é'.split('|'),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), fc.nat(), (text, seed) => {
      const file = parseGo(text);
      const offset = seed % (text.length + 1);
      const cursor = { start: offset, end: offset };
      const spans = [
        ...enclosing(file, offset).flatMap(({ span, doc, body }) => [span, doc, body]),
        selectComment(file, offset),
        selectEnclosing(file, cursor, 'function', 'body'),
        selectEnclosing(file, cursor, 'struct', 'whole'),
      ];
      for (const { start, end } of spans.filter(Boolean))
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      expect(functionNameAt(file, offset)).not.toBe('');
      expect(jump(file, offset, 'struct', 1) ?? Infinity).toBeGreaterThan(offset);
      expect(jump(file, offset, 'function', -1) ?? -1).toBeLessThan(offset);
    }),
  );
});
