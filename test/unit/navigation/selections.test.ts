import { expect, test } from 'vitest';
import { parseGo } from '../../../src/go/file';
import { jump } from '../../../src/navigation/jumps';
import { selectComment, selectEnclosing } from '../../../src/navigation/selections';
import { textOf } from '../../../src/text/span';
import { go, unmark } from '../support/go';

/** What is selected after each use of the command, until nothing changes. */
function steps(marked, what, part) {
  const { text, selections } = unmark(marked);
  const seen = new Set();
  for (let span = selections[0]; ;) {
    span = selectEnclosing(parseGo(text), span, what, part);
    if (!span || seen.has(textOf(text, span))) return [...seen];
    seen.add(textOf(text, span));
  }
}

test.each([
  [
    '// A.\nfunc a() { go func() { ‸x() }() }',
    'function',
    'whole',
    ['func() { x() }', '// A.\nfunc a() { go func() { x() }() }'],
  ],
  ['func a() { go func() { ‸x() }() }', 'function', 'body', ['x()', 'go func() { x() }()']],
  ['func a() { func() { ‸x() }() }', 'function', 'body', ['x()', 'func() { x() }()']],
  ['func a() { f(func() { «x() }, y») }', 'function', 'body', ['f(func() { x() }, y)']],
  ['func ‸a() {}', 'function', 'body', ['']],
  ['func ‸asm()', 'function', 'body', []],
  ['type ‸A struct{}', 'function', 'whole', []],
  [
    'type A struct {\n\t// ‸B.\n\tB struct{ C int }\n}',
    'struct',
    'whole',
    ['// B.\n\tB struct{ C int }', 'type A struct {\n\t// B.\n\tB struct{ C int }\n}'],
  ],
  ['type A struct { B struct{ ‸C int } }', 'struct', 'body', ['C int', 'B struct{ C int }']],
  ['type A struct { Done chan ‸struct{} }', 'struct', 'body', ['Done chan struct{}']],
  ['// ‸A.\ntype A struct{ B int }', 'struct', 'body', ['B int']],
])('%j: %s, %s', (marked, what, part, expected) =>
  expect(steps(marked, what, part)).toEqual(expected),
);

test.each([
  ['// a\n// ‸b\n\n// c\n', '// a\n// b'],
  ['func f() {\r\n‸\t// a\r\n\t/* b\r\n\r\n*/\r\n}', '// a\r\n\t/* b\r\n\r\n*/'],
  ['func f() {\n\t// a\n‸\t// b\n}', '// a\n\t// b'],
  ['var x = 1 // ‸a\n// b\n', '// a'],
  ['var x = 1 // a\n// b‸\n', '// b'],
  ['var x = `\n// ‸a\n`', undefined],
  ['var ‸x = 1 // a', undefined],
])('the comment at %j', (marked, expected) => {
  const { text, selections } = unmark(marked);
  const span = selectComment(parseGo(text), selections[0].start);
  expect(span && textOf(text, span)).toBe(expected);
});

test.each([
  ['struct', ['type A', 'B stru', 'rows :']],
  ['function', ['func f', 'func (']],
])('jumps visit each %s, in both directions', (stop, expected) => {
  const file = parseGo(
    go(`
    package p
    type A struct{}
    func f(done chan struct{}) { go func() {}() }
    // func g() {}
    type (
      B struct { C struct{ D int } }
    )
    func (B) m() {
      rows := []struct{ in string }{}
    }`),
  );
  const visit = (from, step) => {
    const to = jump(file, from, stop, step);
    return to === undefined ? [] : [file.text.slice(to, to + 6), ...visit(to, step)];
  };
  expect(visit(0, 1)).toEqual(expected);
  expect(visit(file.text.length, -1).reverse()).toEqual(expected);
});
