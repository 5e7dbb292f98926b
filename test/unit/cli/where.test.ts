import { expect, test } from 'vitest';
import { project } from './support';

const server = `package p

// login checks.
func (s *Server) login() {
	if broken {
}

var é = "語語語"; func a() {}; func b() {}
`;
const files = { 'server.go': server, 'my app/server.go': server };

test('each position gets a line, and columns count bytes', () =>
  expect(
    project(files).run('where server.go:5 server.go:3: server.go:8:31 server.go:8:36'),
  ).toEqual({
    code: 0,
    stdout: '(*Server).login\n(*Server).login\na\nb\n',
    stderr: '',
  }));

test('outside a function the line is empty', () =>
  expect(project(files).run('where server.go:1 server.go:4:900')).toMatchObject({
    code: 1,
    stdout: '\n(*Server).login\n',
  }));

test('a wrong position is explained, and the others are answered', () => {
  const { run } = project(files);
  const { code, stdout, stderr } = run('where none.go:1 server.go:99 server.go:5');
  expect([code, stdout]).toEqual([2, '\n\n(*Server).login\n']);
  expect(stderr).toMatch(/^none\.go: .*no such file.*\nserver\.go:99: The file has 8 lines\.\n$/);
  expect(run('where server.go')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('FILE:LINE'),
  });
});

test('JSON has the whole chain', () => {
  const range = (line, column, endLine, endColumn) => ({
    start: { line, column },
    end: { line: endLine, column: endColumn },
  });
  expect(
    JSON.parse(project(files).run('where --format json server.go:5 server.go:1').stdout),
  ).toEqual([
    {
      file: 'server.go',
      line: 5,
      column: 2,
      function: '(*Server).login',
      enclosing: [
        {
          kind: 'method',
          name: '(*Server).login',
          receiver: 's *Server',
          signature: 'func (s *Server) login()',
          range: range(4, 1, 6, 2),
          doc: range(3, 1, 3, 17),
          body: range(4, 27, 6, 1),
        },
      ],
    },
    { file: 'server.go', line: 1, column: 1, function: null, enclosing: [] },
  ]);
});

test("other tools' output gains the function", () => {
  const { run, at } = project(files);
  const named = [
    './server.go:5:5: undefined: broken',
    'vet: my app/server.go:5:2: see server.go:1',
    `\t${at('server.go')}:5 +0x1d`,
    'server.go:5:404 starts the matched line',
    '\x1b[35mserver.go\x1b[m\x1b[K:\x1b[32m5\x1b[m:coloured',
  ];
  const others = [
    '# example.com/p',
    '',
    'none.go:5:1: gone',
    'server.go:99: past the end',
    'server.go:1:package p',
  ];
  expect(run('where', { input: [...others, ...named].join('\n') })).toEqual({
    code: 0,
    stdout: [...others, ...named.map((line) => `${line} [(*Server).login]`), ''].join('\n'),
    stderr: '',
  });
  expect(JSON.parse(run('where --format json', { input: named.join('\n') }).stdout)).toHaveLength(
    5,
  );
});
