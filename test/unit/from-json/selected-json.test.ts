import { expect, test } from 'vitest';
import { convertSelectedJson } from '../../../src/from-json/insert';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';
import { unmark } from '../support/go';

const root = 'type Root struct {\n\tA int `json:"a"`\n}\n';

test.each([
  ['package p\n\n«{"a": 1}»\n\nvar x = 1\n', `package p\n\n${root}\nvar x = 1\n`],
  ['package p\n\nvar x = `«{"a": 1}»`\n', `package p\n\nvar x = \`{"a": 1}\`\n\n${root}`],
  [
    'package p\n\nfunc f() {\n\t// «{"a": 1}»\n}\n',
    `package p\n\nfunc f() {\n\t// {"a": 1}\n}\n\n${root}`,
  ],
])('selected JSON is replaced only where it is not Go: %j', (marked, expected) => {
  const { text, selections } = unmark(marked);
  const { edits } = convertSelectedJson(contextOf(text), selections[0], { typeName: 'Root' });
  expect(applyEdits(text, edits)).toBe(expected);
});
