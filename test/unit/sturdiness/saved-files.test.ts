import { describe, expect, test } from 'vitest';
import { project } from '../cli/support';

const name = 'my pkg/größe 名.go';
const clean = `package p; type One struct { A int \`json:"a,omitemty"\` }

// Größe 名 🙂
type T struct {
	Größe int \`json:"größe,omitemty"\` // é
	ID    int
}

func (t T) Run() {
}
`;

const savedAs = {
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line ends': (text) => text.replace(/(é|\{)\n/g, '$1\r\n'),
  'no final newline': (text) => text.trimEnd(),
  'spaces for tabs': (text) => text.replaceAll('\t', ' '),
};

const readers = [
  ['lint', '--format', 'github', name],
  ['inspect', '--format', 'json', name],
  ['sample', '--struct', 'T', name],
  ['where', `${name}:9:12`],
  ['-mode', 'decls', '-include', 'func', '-file', name],
];
const writers = [
  ['add', 'db', '--struct', 'T', '-w', name],
  ['lint', '--fix', name],
  ['-struct', 'T', '-add-tags', 'db', '-w', '-file', name],
];

describe.each(readers)('%s %s', (...args) => {
  test('reads a file however it is saved', () => {
    const { run, write } = project({ [name]: clean });
    const expected = run(args);
    expect(expected.stdout).not.toBe('');
    for (const [how, save] of Object.entries(savedAs)) {
      write(name, save(clean));
      expect(run(args), how).toEqual(expected);
    }
  });
});

describe.each(writers)('%s %s %s', (...args) => {
  test('keeps a file as it is saved', () => {
    const { run, write, read } = project({ [name]: clean });
    run(args);
    const edited = read(name);
    expect(edited).not.toBe(clean);
    for (const [how, save] of Object.entries(savedAs)) {
      write(name, save(clean));
      run(args);
      expect(read(name), how).toBe(save(edited));
    }
  });
});

test.each([...readers, ...writers])('%s %s names a wrong encoding', (...args) => {
  for (const [bytes, message] of [
    [Buffer.from(`\uFEFF${clean}`, 'utf16le'), /名\.go:1:.*UTF-16/],
    [Buffer.from(clean, 'utf16le').swap16(), /名\.go:1:.*UTF-16/],
    [Buffer.from(clean, 'latin1'), /名\.go:3:.*UTF-8/],
  ]) {
    const { run, read } = project({ [name]: bytes });
    const { code, stderr } = run(args);
    expect(stderr).toMatch(message);
    expect(code).not.toBe(0);
    expect(read(name)).toBe(bytes.toString());
  }
});

test.each(['lint a.go', 'where a.go:1', '-all -add-tags db -file a.go', '-mode decls -file a.go'])(
  '%s names a file whose lines end in CR alone',
  (command) => {
    const { code, stderr } = project({ 'a.go': clean.replaceAll('\n', '\r') }).run(command);
    expect(stderr).toMatch(/^a\.go:1: .*CR alone/);
    expect(code).not.toBe(0);
  },
);

test("a BOM counts in a byte column, as it does for Go's tools", () => {
  const { run } = project({ 'a.go': `\uFEFF${clean}` });
  expect(run('lint a.go').stdout).toContain(`a.go:1:${clean.indexOf('omitemty') + 4}: `);
});
