// The expected texts pass golangci-lint 2.12; scripts/differential/golangci.mjs asks it about many more.
import { describe, test } from 'vitest';
import { addTags } from '../../../src/operations/add';
import { alignTags } from '../../../src/operations/align';
import { sortTags } from '../../../src/operations/sort';
import { expectEdit, expectFields } from '../support/edits';

const format = [sortTags(), alignTags()];

describe('golines', () => {
  const settings = { alignStyle: 'golines', alignAfterEdit: true, layoutLinters: ['golines'] };

  test('each key has a column, past untagged fields, up to a comment', () =>
    expectFields(
      format,
      `ID   int 'json:"id" yaml:"id"'\nskip int\nName int 'db:"name" json:"name"'\n// New block.\nAge int 'db:"age"'`,
      `ID   int 'json:"id"   yaml:"id"'\nskip int\nName int 'json:"name"           db:"name"'\n// New block.\nAge int 'db:"age"'`,
      settings,
    ));

  test('a new key is aligned', () =>
    expectFields(
      [addTags({ keys: ['yaml'] })],
      `ID   int 'json:"id"'\nName int 'json:"name"'`,
      `ID   int 'json:"id"   yaml:"id"'\nName int 'json:"name" yaml:"name"'`,
      settings,
    ));

  test('a file with one pair in each tag is left as it is', () =>
    expectFields(format, `A int 'json:"a"'\nB int 'db:"b"'`, undefined, settings));
});

describe('//nolint:tagalign', () => {
  const settings = { sortMode: 'alphabetical', sortAfterEdit: true, layoutLinters: ['tagalign'] };
  const struct = `
    //nolint:tagalign // the order matters
    type T struct {
      ID   int 'yaml:"id" json:"id"'
      Name int 'yaml:"name" json:"name"'
    }`;

  test('keeps a struct as it is', () => expectEdit(format, struct, struct, settings));

  test('keeps a field, which still counts for the columns', () =>
    expectFields(
      format,
      `A int 'yaml:"a" json:"a"'\nB int 'yaml:"b" json:"bbb"' //nolint:tagalign`,
      `A int 'json:"a"   yaml:"a"'\nB int 'yaml:"b" json:"bbb"' //nolint:tagalign`,
      settings,
    ));

  test('means nothing where tagalign is off', () =>
    expectEdit(format, struct, struct.replace('"id" json', '"id"   json')));
});
