import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../cli/support';
import { extremes } from './extremes';

// `run` ends a command that stalls.
const capped = { env: { NODE_OPTIONS: '--max-old-space-size=400' } };

test.each(['add db', 'lint', 'inspect', 'sample', '-all -add-tags db -file', '-mode decls -file'])(
  '%s refuses a file past a limit',
  (command) => {
    const deep = `package p\n\ntype T ${'struct { A '.repeat(100_000)}int${' }'.repeat(100_000)}\n`;
    const { run, at } = project({ 'large.go': '', 'deep.go': deep });
    truncateSync(at('large.go'), 200 * 2 ** 20);
    for (const [name, message] of [
      ['large.go', /^large\.go:.*limit of 32 MB/],
      ['deep.go', /^deep\.go:3:.*limit of 100/],
    ]) {
      const { code, stdout, stderr } = run(`${command} ${name}`, capped);
      expect(stderr).toMatch(message);
      expect(stdout).toBe('');
      expect([1, 2]).toContain(code);
    }
  },
);

test.each(Object.keys(extremes))('copes with %s', (name) => {
  const { run } = project({
    'a.go': `package p\n\ntype Sound struct {\n\tA int \`json:"a,omitemty"\`\n}\n\n${extremes[name]()}`,
    '.go-struct-tags.json': '{ "alignStyle": "key", "alignAfterEdit": true }',
  });
  const added = run('add db a.go', capped);
  expect(added.code, added.stderr.slice(0, 500)).toBe(0);
  expect(added.stdout.slice(0, 100)).toContain('`json:"a,omitemty" db:"a"`');
  const linted = run('lint a.go', capped);
  expect(linted.stderr).toBe('');
  expect(linted.stdout.slice(0, 100)).toMatch(/^a\.go:4:.*omitempty/);
});
