import { applyPatch } from 'diff';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { unifiedDiff } from '../../../src/cli/editing/diff';
import { applyEdits } from '../../../src/text/edits';
import { project } from './support';

test('the diff of any edits turns the old text into the new', () => {
  const text = (maxLength) =>
    fc
      .array(fc.constantFrom('a', 'b', '\n', 'c\n', '\r\n'), { maxLength })
      .map((parts) => parts.join(''));
  const step = fc.record({ kept: text(20), old: text(3), added: text(3) });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), text(5), (steps, tail) => {
      let before = '';
      const edits = steps.map(({ kept, old, added }) => {
        before += kept + old;
        return { start: before.length - old.length, end: before.length, text: added };
      });
      before += tail;
      const patch = unifiedDiff('a.go', before, edits);
      expect(applyPatch(before, patch, { autoConvertLineEndings: false })).toBe(
        applyEdits(before, edits),
      );
    }),
  );
});

test('git apply gives what -w gives', () => {
  const struct = (name) => `type ${name} struct{ A, B int }\n${'\n// gap'.repeat(name.length)}\n`;
  const source = `package p\n\n${['A', 'Bbbbbbbbb', 'Ccc'].map(struct).join('')}type Z struct {\n\tA int\n}\n`;
  const files = {
    'plain.go': source,
    'crlf.go': source.replaceAll('\n', '\r\n'),
    'no final newline/é.go': source.trimEnd(),
    'last-line.go': '\uFEFFpackage p; type T struct{ A int }',
    ...(process.platform !== 'win32' && { 'odd "\x1b\n\\.go': source }),
  };
  const [patched, written] = [project(files), project(files)];
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
    cwd: patched.root,
    input: patched.run(['add', 'json', './...', patched.at('crlf.go')]).stdout,
  });
  written.run('add json -w ./...');
  for (const name of Object.keys(files)) {
    expect(patched.read(name)).not.toBe(files[name]);
    expect(patched.read(name)).toBe(written.read(name));
  }
});
