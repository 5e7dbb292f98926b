import { expect, test } from 'vitest';
import { isBreaking } from '../../../src/breaking/changes';
import { fixesFor } from '../../../src/breaking/fixes';
import { applyEdits } from '../../../src/text/edits';
import { changesBetween } from '../support/breaking';

const archive = (fields) => `-- a.go --\npackage a\n\ntype T struct {\n${fields}\n}\n`;

/** The fields after each fix, by its title. Each fix must end the finding. */
async function fixed(before, after) {
  const [change] = (await changesBetween([archive(before), archive(after)])).filter(isBreaking);
  const results = {};
  for (const { title, edits } of fixesFor(change, change.context)) {
    const text = applyEdits(change.context.file.text, edits);
    const left = await changesBetween([archive(before), `-- a.go --\n${text}`]);
    expect(left.filter(isBreaking)).toEqual([]);
    results[title] = /struct \{\n?([^]*)\n\}/.exec(text)[1].replaceAll('`', '´');
  }
  return results;
}

test('a renamed field keeps its name under each key, or the change is accepted', async () => {
  const before = '\tID  int ´json:"id" xml:"id"´\n\tOld int';
  expect(await fixed(before, before.replace('Old', 'New'))).toEqual({
    'Keep "Old" on the wire': '\tID  int ´json:"id" xml:"id"´\n\tNew int ´json:"Old" xml:"Old"´',
    'Accept this change':
      '\tID  int ´json:"id" xml:"id"´\n\tNew int //gostructtags:accept Old->New intended',
  });
});

test('keeping a name leaves the options', async () => {
  expect(
    await fixed('\tA int ´json:"a,omitempty"´', '\tA int ´json:"b,omitempty"´ // why'),
  ).toEqual({
    'Keep "a" on the wire': '\tA int ´json:"a,omitempty"´ // why',
    'Accept this change': '\tA int ´json:"b,omitempty"´ // why //gostructtags:accept a->b intended',
  });
});

test('a column is kept in the syntax of its library', async () => {
  const fixes = await fixed('\tOld int ´gorm:"index"´', '\tNew int ´gorm:"index"´');
  expect(fixes['Keep "old" on the wire']).toBe('\tNew int ´gorm:"column:old;index"´');
});

test('a field that is gone is accepted on its struct', async () => {
  expect(await fixed('\tA int ´json:"a"´\n\tB int ´json:"b b"´', '\tA int ´json:"a"´')).toEqual({
    'Accept this change': ' //gostructtags:accept -b_b intended\n\tA int ´json:"a"´',
  });
});
