import { expect, test } from 'vitest';
import {
  addTags,
  applyEdits,
  mergePairs,
  parseFile,
  parseTag,
  printTag,
  runOperations,
} from '../../../src/index';

test('a wrong setting is refused by name', async () => {
  await expect(parseFile('', { settings: { sortMode: 'smrt' } })).rejects.toThrow(
    /sortMode .*"smart"/,
  );
});

test('a forgotten await is named', () => {
  expect(() => runOperations(parseFile(''), [])).toThrow('awaited');
});

test('nested structs are listed, and can be selected by position or by field', async () => {
  const text = 'type T struct {\n\tA  int\n\tIn struct {\n\t\tB int\n\t}\n}\n';
  const file = await parseFile(text);
  expect(file.structs.map(({ name }) => name)).toEqual(['T', 'In']);
  const tagged = (where) =>
    applyEdits(text, runOperations(file, [addTags({ keys: ['x'] })], where).edits).match(
      /x:"\w+"/g,
    );
  expect(tagged({ at: [file.structs[1].fields[0].span] })).toEqual(['x:"b"']);
  expect(tagged({ field: 'A' })).toEqual(['x:"a"']);
  expect(tagged({ struct: 'Nope' })).toBeNull();
});

test("name and options follow the key's syntax", () => {
  const { pairs } = parseTag('gorm:"size:9;column:id" validate:"required,min=1" json:"-,"');
  expect(pairs.map(({ name, options }) => [name, options])).toEqual([
    ['id', ['size:9']],
    [undefined, ['required', 'min=1']],
    ['-', []],
  ]);
});

test('a copied pair prints its new value, and merging keeps the repeats of the winner', () => {
  const [pair] = parseTag('a:"\\u00e9"').pairs;
  expect(printTag([pair, { ...pair, value: 'x' }, { ...pair, key: 'b' }])).toBe(
    'a:"\\u00e9" a:"x" b:"é"',
  );
  expect(printTag(mergePairs([pair], parseTag('a:"1" a:"2"').pairs))).toBe('a:"1" a:"2"');
});
