import { expect, test } from 'vitest';
import {
  addTags,
  applyEdits,
  listFields,
  parseFile,
  runOperations,
  sampleOf,
} from '../../../src/index';
import { memoryFileSystem } from '../../../src/workspace/memory-file-system';

const text = 'package m\n\nimport "m/a"\n\ntype T struct {\n\tHomeTown a.Town\n}\n';
const fileSystem = memoryFileSystem(
  new Map([
    ['/m/go.mod', 'module m\n'],
    ['/m/.go-struct-tags.json', '{ "transform": "lispcase" }'],
    ['/m/a/a.go', 'package a\n\ntype Town struct{ Zip bool }\n'],
  ]),
);

test('a file system brings the other packages and the settings', async () => {
  const file = await parseFile(text, { fileSystem, path: '/m/t.go' });
  expect(JSON.parse(sampleOf(file.structs[0], 'json').text).HomeTown).toHaveProperty('Zip');
  expect(applyEdits(text, runOperations(file, [addTags({ keys: ['json'] })]).edits)).toContain(
    'home-town',
  );
});

test('it needs an absolute path', () =>
  expect(parseFile(text, { fileSystem, path: 't.go' })).rejects.toThrow(RangeError));

test('siblings keep the names that they were given', async () => {
  const siblings = { 'model/base': 'package p\ntype Base struct{ ID int }' };
  const file = await parseFile('package p\ntype T struct{ Base; N int }', { siblings });
  const rows = listFields(file.structs[0], { effective: 'json' });
  expect(rows.map((row) => row.file)).toEqual(['model/base', '']);
});
