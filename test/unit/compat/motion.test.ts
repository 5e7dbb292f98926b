import { expect, test } from 'vitest';
import { runMotion } from '../../../src/compat/motion/run';

const source = `package p // é

// A waits.
func (s *S) A(in <-chan int) (n int) {
	go func() {}()
}

func B[T any](a, b T, rest ...[2*N]func() (int)) {
}

type C struct {
	*pkg.D[int] \`json:"d"\` // note
	E, F interface{ ~int|string; M(x int,) }
}

type (
	Grouped int
)
`;

const call = (line, text = source) =>
  runMotion(['-file', 'a.go', ...line.split(' ')], { read: () => text, list: () => [] });
const ask = (line, text) => JSON.parse(call(line, text).stdout);
const offsetOf = (text) => Buffer.from(source).indexOf(text);

test.each([
  ['enclosing', 'go func', '', 'func()'],
  ['enclosing', '(n int)', '', 'func (s *S) A(in <-chan int) (n int)'],
  ['enclosing', 'waits', '', 'no enclosing functions found'],
  ['enclosing', 'waits', '-parse-comments', 'func (s *S) A(in <-chan int) (n int)'],
  ['next', 'waits', '', 'func (s *S) A(in <-chan int) (n int)'],
  ['next', 'waits', '-parse-comments', 'func B(a, b T, rest ...[2 * N]func() int)'],
  ['next', 'waits', '-shift 2', 'no functions found'],
  ['prev', 'type C', '-shift 1', 'func (s *S) A(in <-chan int) (n int)'],
  ['prev', 'type C', '-shift -1', "shift can't be negative"],
  ['comment', 'type C', '', 'no comment block at cursor position'],
  ['other', 'type C', '', 'wrong mode "other" passed'],
])('%s at %j %s', (mode, at, flags, expected) => {
  const { func, err } = ask(`-mode ${mode} -offset ${offsetOf(at)} ${flags}`);
  expect(err ?? func.sig.full).toBe(expected);
});

test('the vim format', () =>
  expect(call('-mode next -parse-comments -format vim').stdout).toBe(
    '{"mode": "next", "comment": {"startLine": 0, "startCol": 0, "endLine": 0, "endCol": 0}, "fn": {' +
      '"sig": {"full": "func (s *S) A(in <-chan int) (n int)", "recv": "s *S", "name": "A", "in": "in <-chan int", "out": "n int"}, ' +
      '"func": {"filename": "a.go", "offset": 29, "line": 4, "col": 1}, ' +
      '"lbrace": {"filename": "a.go", "offset": 66, "line": 4, "col": 38}, ' +
      '"rbrace": {"filename": "a.go", "offset": 84, "line": 6, "col": 1}, ' +
      '"doc": {"filename": "a.go", "offset": 17, "line": 3, "col": 1}}}',
  ));

test("JSON has tabs, Go's escapes, byte columns and no final newline", () => {
  expect(call('-mode comment -offset 10').stdout).toBe(
    '{\n\t"mode": "comment",\n\t"comment": {\n\t\t"startLine": 1,\n\t\t"startCol": 11,\n\t\t"endLine": 1,\n\t\t"endCol": 16\n\t}\n}',
  );
  expect(call('-mode next').stdout).toContain('"in": "in \\u003c-chan int"');
});

test('decls follows the order of -include, and leaves out type groups', () => {
  const { decls } = ask('-mode decls -include type,func');
  expect(decls.map(({ ident }) => ident)).toEqual(['C', 'A', 'B']);
  expect(decls[0].full).toBe('type C struct{*pkg.D[int]; E, F interface{~int | string; M(x int)}}');
});

test('it answers where motion refuses or crashes', () => {
  const text = 'package p\nfunc asm()\nfunc a() {\n\tif x {\n}\nfunc (b B) c[T any]() {\n}';
  expect(ask('-mode enclosing -offset 33', text).func.rbrace.line).toBe(5);
  expect(ask('-mode decls -include func', text).decls.map(({ full }) => full)).toEqual([
    'func asm()',
    'func a()',
    'func (b B) c()',
  ]);
});

test('no cut of the file makes it throw', () => {
  for (let end = 0; end <= source.length; end++)
    expect(call('-mode decls -include func,type', source.slice(0, end)).code).toBe(0);
});

test('wrong calls', () => {
  expect(call('-mode next -format xml')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'wrong -format value: "xml"\n',
  });
  expect(call('-nope')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Usage of motion:'),
  });
});
