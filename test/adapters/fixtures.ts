// What must be the same in VS Code and through the language server. test/editor/suite/adapters.test.ts
// and test/unit/lsp/adapters.test.ts each run all of these, with an `editor` of their own.
import assert from 'node:assert/strict';

/** main.go, whose struct T has these fields from line 4 on. ´ stands for a backtick, ‸ for the cursor. */
const struct = (...fields) =>
  `package p\n\ntype T struct {\n${fields.map((field) => `\t${field}\n`).join('')}}\n`.replaceAll(
    '´',
    '`',
  );

const onType = (text) => text.replace('T struct', '‸T struct');

const untidy = struct('A   int ´xml:"a" db:"a"´', 'Bcd int ´db:"bcd" xml:"bcd"´');
const tidy = struct('A   int ´xml:"a"   db:"a"´', 'Bcd int ´xml:"bcd" db:"bcd"´');
const mistyped = struct('A int ´json:"a,‸omitempy"´');
const mended = struct('A int ´json:"a,omitempty"´');

const isMarked = (editor, ...expected) =>
  editor.eventually(async () => assert.deepEqual(await editor.findings(), expected));

async function applies(editor, kind, title, expected) {
  await editor.applyAction(kind, title);
  assert.equal(editor.text(), expected);
}

export const fixtures = [
  {
    name: 'a finding comes, and goes with its quick fix',
    text: mistyped,
    async check(editor) {
      await isMarked(editor, '4 mistyped-option omitempy');
      await applies(editor, 'quickfix', /omitempty/, mended);
      await isMarked(editor);
    },
  },
  {
    name: 'wide characters and CRLF do not shift a finding or its fix',
    text: struct('Größe int ´x:"😀" json:"a,‸omitempy"´').replaceAll('\n', '\r\n'),
    async check(editor) {
      await isMarked(editor, '4 mistyped-option omitempy');
      const expected = struct('Größe int ´x:"😀" json:"a,omitempty"´').replaceAll('\n', '\r\n');
      await applies(editor, 'quickfix', /omitempty/, expected);
    },
  },
  {
    name: 'a finding can be silenced',
    text: mistyped,
    async check(editor) {
      await isMarked(editor, '4 mistyped-option omitempy');
      await editor.applyAction('quickfix', /^Silence/);
      await isMarked(editor);
    },
  },
  {
    name: 'a finding leads to the call in another file that makes it one',
    text: struct('‸name string'),
    siblings: {
      'use.go':
        'package p\n\nimport "encoding/json"\n\nfunc f(t T) ([]byte, error) {\n\treturn json.Marshal(t)\n}\n',
    },
    check: (editor) =>
      editor.eventually(async () => assert.deepEqual(await editor.related(), ['use.go:6'])),
  },
  {
    name: 'the project file turns a check off',
    text: struct('A int ´json:"a,omitempy"´', 'B int ´json:"b,bogus"´'),
    siblings: { '.go-struct-tags.json': '{ "checks": { "mistyped-option": "off" } }' },
    check: (editor) => isMarked(editor, '5 unknown-option bogus'),
  },
  {
    name: 'a key is added to a struct',
    text: onType(struct('UserID int ´json:"user_id"´', 'PostID int')),
    check: (editor) =>
      applies(
        editor,
        'refactor',
        /^Add json tags/,
        struct('UserID int ´json:"user_id"´', 'PostID int ´json:"post_id"´'),
      ),
  },
  {
    name: 'an option is added to a field',
    text: struct('‸A int ´json:"a"´'),
    check: (editor) => applies(editor, 'refactor', /^Add omitempty/, mended),
  },
  {
    name: 'a source action fixes all',
    text: mistyped,
    check: (editor) => applies(editor, 'source.fixAll.goStructTags', /Fix All/, mended),
  },
  {
    name: 'a source action sorts and aligns',
    text: untidy,
    check: (editor) => applies(editor, 'source.sortAndAlignStructTags', /Sort/, tidy),
  },
  {
    name: 'a lens sorts and aligns',
    text: untidy,
    async check(editor) {
      await editor.runLens('Sort & Align Tags');
      assert.equal(editor.text(), tidy);
    },
  },
  {
    name: 'options are completed',
    text: struct('A int ´json:"a,‸"´'),
    check: async (editor) => assert.ok((await editor.completions()).includes('omitempty')),
  },
  {
    name: 'the hover on an option explains it',
    text: struct('A int ´json:"a,omit‸empty"´'),
    check: async (editor) => assert.match(await editor.hover(), /omitempty[^]*empty/),
  },
  {
    name: 'the hover on the struct keyword shows a sample',
    text: struct('UserID int ´json:"user_id"´').replace('struct', 'str‸uct'),
    check: async (editor) => assert.match(await editor.hover(), /"user_id": /),
  },
  {
    name: 'a field that a tag names is its definition',
    text: struct('Pass  string', 'Again string ´validate:"eqfield=Pa‸ss"´'),
    check: async (editor) => assert.deepEqual(await editor.definitions(), ['main.go:4']),
  },
];
