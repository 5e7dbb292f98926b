// One try of each feature. Each gets a package of its own, with `text` open as a.go: ´ stands for a
// backtick, and ‸ for the cursor. `only` names the one editor that has the feature.
import assert from 'node:assert/strict';

const struct = (...fields) =>
  `package p\n\ntype T struct {\n${fields.map((field) => `\t${field}\n`).join('')}}\n`;
const onType = (...fields) => struct(...fields).replace('T struct', '‸T struct');

const untidy = ['A   int ´xml:"a" db:"a"´', 'Bcd int ´db:"bcd" xml:"bcd"´'];
const tidy = /`xml:"a" {3}db:"a"`\n.*`xml:"bcd" db:"bcd"`/;
const embedded = (name) =>
  `package p\n\ntype A struct {\n\tX int ´json:"x"´\n}\n\ntype B struct {\n\tY int ´json:"${name}"´\n}\n`;

const action = (name, text, title, result) => ({
  name,
  text,
  async run({ terminal, act }) {
    await act(title);
    await terminal.shows(result);
  },
});

export const tries = [
  {
    name: "our finding beside gopls's, and its quick fix after wide characters",
    text: `${struct('Größe int ´x:"😀" json:"a,‸omitempy"´')}\nvar _ = missing\n`,
    async run({ terminal, act }) {
      await terminal.shows(/undefined: missing/);
      await terminal.shows(/─.*omitempy/);
      await act('.*omitempty');
      await terminal.shows(/json:"a,omitempty"`/);
      await terminal.lacks(/omitempy/);
    },
  },
  {
    name: 'a fault that go vet knows too is shown once',
    text: `${struct('‸A int ´json:a´')}\nfunc F(a int) {\n\ta = a\n}\n`,
    async run({ terminal }) {
      await terminal.shows(/self-assignment/);
      await terminal.shows(/json:a`\n.*─/);
      assert.doesNotMatch(terminal.screen(), /StructTag\.Get: bad syntax/);
    },
  },
  action('add', onType('UserID int'), 'Add json tags to T', /UserID int `json:"user_?id"`/i),
  action('remove', onType(...untidy), 'Remove db tags', /`xml:"a"`\n(.*\n)*.*`xml:"bcd"`/),
  action('sort', onType(...untidy), 'Sort tags', /`xml:"bcd" db:"bcd"`/),
  action('align', onType(...untidy), 'Align tags', /`xml:"a" {2}db:"a"`/),
  action('change case', onType('UserID int ´json:"user_id"´'), 'Change json .* kebab', /user-id/),
  action('fix all', `‸${struct('A int ´json:"a, omitempty"´')}`, 'Fix All', /"a,omitempty"/),
  action('sort and align the file', `‸${struct(...untidy)}`, 'Sort & Align Struct', tidy),
  action('a skipped field is named', onType('A int ´json:a´', 'B int'), 'Add json', /a\.go:4: /),
  {
    name: 'completion of a key and of an option',
    text: struct('A int ´‸´'),
    async run({ terminal, complete }) {
      terminal.type('i');
      await complete('validat', /validate/);
      await complete('requi', /required/);
      await terminal.shows(/A int `validate:"required"`/);
    },
  },
  {
    name: 'hover on an option',
    text: struct('A int ´json:"a,omit‸empty"´'),
    run: ({ ask }) => ask('hover', /omitempty[^]*omitempty[^]*empty/),
  },
  {
    name: 'hover with a sample',
    text: struct('UserID int ´json:"user_id"´').replace('struct', 'str‸uct'),
    run: ({ ask }) => ask('hover', /"user_id": /),
  },
  {
    name: 'definition',
    text: struct('Pass  string', 'Again string ´validate:"eqfield=Pa‸ss"´'),
    run: ({ ask, editor }) => ask('definition', editor.cursorOn(4)),
  },
  {
    name: 'a change on disk to a closed file',
    text: struct('‸A', 'B'),
    siblings: { 'b.go': embedded('x') },
    async run({ terminal, write }) {
      await terminal.shows(/─.*"x"/);
      write('b.go', embedded('y'));
      await terminal.lacks(/─.*"x"/);
    },
  },
  {
    name: "gopls's hover and definition still work",
    text: `${struct('A int')}\nvar _ = T{}.‸A\n`,
    async run({ ask, editor }) {
      await ask('hover', /field A int/);
      await ask('definition', editor.cursorOn(4));
    },
  },
  {
    name: "gopls's formatting still works",
    text: `‸${struct('A int ´json:"a"´', 'Bcd int ´json:"bcd"´')}`,
    async run({ terminal, editor, name }) {
      await editor.run(terminal, name === 'helix' ? 'write' : 'lua vim.lsp.buf.format()');
      await terminal.shows(/A {3}int/);
    },
  },
  {
    name: 'a related location',
    only: 'neovim',
    text: struct('‸name string'),
    siblings: {
      'use.go': 'package p\n\nimport "encoding/json"\n\nvar _, _ = json.Marshal(T{})\n',
    },
    async run({ terminal, editor }) {
      await terminal.shows(/─.*json/);
      await editor.run(terminal, 'lua vim.diagnostic.open_float({ scope = "buffer" })');
      await terminal.shows(/use\.go:5/);
    },
  },
  {
    name: 'a lens, and the list of keys',
    only: 'neovim',
    text: onType('A int'),
    async run({ terminal, editor }) {
      await terminal.shows(/Add Tags/);
      terminal.type('grx');
      await editor.choose(terminal, 'toml');
      await terminal.shows(/A int `toml:"/);
    },
  },
  {
    name: "colours, with none of gopls's over them",
    only: 'neovim',
    text: struct('A int ´json:"a,omit‸empty"´'),
    async run({ terminal, editor }) {
      const types =
        'vim.tbl_map(function(t) return t.type end, vim.lsp.semantic_tokens.get_at_pos(0, 3, %))';
      const at = (column) => `table.concat(${types.replace('%', column)}, "+")`;
      await terminal.until(async () => {
        await editor.run(terminal, `lua T = ${at(3)} .. "," .. ${at(9)} .. "," .. ${at(18)}`);
        await terminal.press('Escape');
        await editor.run(terminal, 'lua print(T)');
        return /^type,property,keyword$/m.test(terminal.screen());
      }, 'the types of the tokens');
    },
  },
  {
    name: 'one save fixes, sorts and aligns',
    only: 'neovim',
    text: `‸${struct('A   int ´xml:"a"db:"a"´', untidy[1])}`,
    async run({ terminal, editor, read }) {
      await terminal.shows(/─/);
      await editor.run(terminal, 'write');
      await terminal.until(() => tidy.test(read('a.go')));
    },
  },
];
