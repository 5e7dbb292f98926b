import { expect, test } from 'vitest';
import { project } from '../cli/support';

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');

test.each([
  [
    'fields',
    () => times(1001, (i) => `type T${i} struct {\n${'\tA, B int\n'.repeat(150)}}\n`),
    'more fields than the limit of 300,000',
  ],
  [
    'declarations',
    () => 'var _ int\n'.repeat(500_000),
    'more declarations than the limit of 500,000',
  ],
  [
    'text in structs',
    () => times(9, (i) => `type T${i} struct {\n\tA int // ${'a'.repeat(2 ** 20)}\n}\n`),
    'structs of the file are larger than the limit of 8 MB',
  ],
])('refuses a file past the limit on %s', (_, text, message) => {
  const { code, stderr } = project({ 'a.go': `package p\n${text()}` }).run('add json -l a.go');
  expect(stderr).toMatch(/^a\.go:1: /);
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

test('the values of a table do not count as fields', () => {
  const table = `package p\n\nvar t = []struct{ A int }{\n${'\t{1},\n'.repeat(400_000)}}\n`;
  const { code, stdout } = project({ 'a.go': table }).run('add json -l a.go');
  expect([code, stdout]).toEqual([0, 'a.go\n']);
});

test.each([
  ['JSON', () => `[${'1,'.repeat(5_000_000)}1]`, 'more than 5 million values'],
  ['YAML', () => 'key: value\n'.repeat(200_000), 'larger than the limit of 2 MB'],
])('refuses %s past its limit', (_, text, message) => {
  const { code, stderr } = project({ data: text() }).run('struct data');
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

test('a file that is taken in batches gets the result of one that is not', () => {
  const first = `type First struct {\n\tSize int \`json:"size,omitemty"\`\n}\n\nvar a struct{ Twin int }\n`;
  const last = `type Last struct {\n\tFirst\n\tUserID int\n}\n\ntype Named struct{ Twin int }\n`;
  const padding = 'var _ int\n'.repeat(6000);
  const small = project({ 'a.go': `package p\n\n${first}${last}` });
  const huge = project({ 'a.go': `package p\n\n${first}${padding}${last}` });

  const added = small.run('add yaml a.go').stdout;
  expect(added.match(/yaml:"(size|twin|user_id|,inline)"/g)).toHaveLength(5);
  expect(huge.run('add yaml a.go').stdout.replace(padding, '')).toBe(added);
  expect(small.run('lint a.go').stdout).toContain('omitemty');
  expect(huge.run('lint a.go').stdout).toBe(small.run('lint a.go').stdout);
});
