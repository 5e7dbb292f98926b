import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../../src/assist/completion/complete';
import { hoverAt } from '../../../src/assist/hover/hover';
import { project } from '../cli/support';
import { contextOf } from '../support/edits';

const link = '[x](command:y)';
const hostile = `=SUM(1)${link}<img>$(zap)$1|\x1b[31m\n::error::x`;
const quoted = JSON.stringify(hostile);
// Windows allows no control character and no colon in a file's name.
const name = process.platform === 'win32' ? '=[x](y).go' : '=[x](y)\x1b[31m\n::error::x.go';
const source = `package p

type T struct {
	// ${link}<img>
	A int \`json:${quoted} validate:${quoted} own:${quoted} ${link.replace(':', '')}<img>:"a"\`
	B int \`json:${quoted} env:${quoted} yaml:${quoted} vd:${quoted}\`
	C int \`json:bad\`
}
`;

const withoutCode = (markdown) => markdown.replace(/\\.|(`+).*?\1/g, '');

function expectInertMarkdown(markdown) {
  expect(withoutCode(markdown)).not.toMatch(/\[x\]|<img|\$\(/);
}

function expectInertCsv(csv) {
  const cells = csv.match(/"(?:[^"]|"")*"|[^,\n]+/g);
  expect(cells.filter((cell) => /^"?[=+@]/.test(cell))).toEqual([]);
}

function expectOnlyOurAnnotations(text) {
  for (const line of text.trimEnd().split('\n'))
    expect(line).toMatch(/^::\w+ file=[^:,]+(,\w+=[\w-]+)+::/);
}

describe('hostile text stays text', () => {
  test.each([
    ['lint'],
    ['lint --format github', expectOnlyOurAnnotations],
    ['lint --format json', JSON.parse],
    ['lint --format sarif', JSON.parse],
    ['inspect'],
    ['inspect --effective env'],
    ['inspect --format json', JSON.parse],
    ['inspect --format markdown', expectInertMarkdown],
    ['inspect --format csv', expectInertCsv],
    ['sample --key json', JSON.parse],
    ['sample --key yaml'],
    ['sample --key env'],
    ['add db --diff'],
    ['add db --list'],
    ['config'],
    ['-all -add-tags db -format json -file', JSON.parse],
    ['-mode decls -include type -file', JSON.parse],
    ['-mode decls -include type -format vim -file'],
  ])('in %s', (command, check = undefined) => {
    const config = JSON.stringify({ customKeys: { own: { description: hostile } } });
    const { run } = project({ [name]: source, '.go-struct-tags.json': config });
    const { code, stdout, stderr } = run([...command.split(' '), name]);
    expect(code, stderr).toBeLessThan(2);
    expect(stdout).not.toBe('');
    expect(stdout + stderr).not.toContain('\x1b');
    expect(stdout + stderr).not.toMatch(/^\s*::error::/m);
    check?.(stdout);
  });

  test('in hovers', () => {
    const customKeys = { own: { description: hostile, options: { x: { description: hostile } } } };
    const context = contextOf(source, { customKeys });
    const hovers = [...source].flatMap((_, at) => hoverAt(context, at)?.markdown ?? []);
    expect(hovers.some((markdown) => markdown.includes('SUM'))).toBe(true);
    for (const markdown of new Set(hovers)) {
      expectInertMarkdown(markdown);
      expect(markdown).not.toContain('\x1b');
    }
  });
});

describe.each(['__proto__', 'constructor'])('%s is an ordinary word', (word) => {
  const plain = word.replace(/[a-z]/g, 'z');
  const files = (it) => ({
    'a.go': `package p

type T struct {
	${it} int \`${it}:"${it}"\`
	A ${it} \`json:"${it},${it}" validate:"${it}" gorm:"${it}:1" ${it}:"a,${it}"\`
	B int \`yaml:"${it}" env:"${it}" vd:"(${it})$==0"\`
}

type ${it} struct{ C int }
`,
    'data.json': `{"${it}": {"${it}": 1}}`,
    '.go-struct-tags.json': `{"customKeys": {"${it}": {"options": {"${it}": {}}}}, "keys": {"${it}": {"transform": "lispcase"}}}`,
  });

  test.each([
    'add WORD a.go',
    'add-options json WORD=1 a.go',
    'remove WORD a.go',
    'lint a.go',
    'inspect --format json a.go',
    'inspect --effective WORD a.go',
    'sample --struct T --key json a.go',
    'eval --struct T --data data.json a.go',
    'config a.go',
    '-all -add-tags WORD -add-options WORD=WORD -file a.go',
    'lint --format WORD a.go',
    'lint --WORD a.go',
  ])('in %s', (command) => {
    const outputWith = (it) => {
      const { run, root } = project(files(it));
      const { code, stdout, stderr } = run(command.replaceAll('WORD', it));
      return `${code}\n${stdout}${stderr}`.replaceAll(root, '').replaceAll(it, 'WORD');
    };
    expect(outputWith(word)).toBe(outputWith(plain));
  });

  test('in hovers and completions', () => {
    const countsWith = (it) => {
      const text = files(it)['a.go'];
      const context = contextOf(text);
      return [...text].map((_, at) => [
        Boolean(hoverAt(context, at)),
        completionsAt(context, at).length,
      ]);
    };
    expect(countsWith(word)).toEqual(countsWith(plain));
  });
});
