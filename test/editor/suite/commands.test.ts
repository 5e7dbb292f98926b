import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { markedText, openGo, setSetting, until } from '../support';
import { run, struct } from '../support/go';
import { watchMessages } from '../support/messages';

const untidy = [`A   int 'xml:"a" db:"a"'`, `Bcd int 'db:"bcd" xml:"bcd"'`];
const json = { keys: ['json'] };

/** Command, argument, fields before, fields after. */
const forStructAndFile = [
  ['sortTags', undefined, untidy, [untidy[0], `Bcd int 'xml:"bcd" db:"bcd"'`]],
  ['alignTags', undefined, untidy, [`A   int 'xml:"a"  db:"a"'`, untidy[1]]],
  [
    'sortAndAlignTags',
    undefined,
    untidy,
    [`A   int 'xml:"a"   db:"a"'`, `Bcd int 'xml:"bcd" db:"bcd"'`],
  ],
  ['addTags', { ...json, transform: 'camelcase' }, ['UserID int'], [`UserID int 'json:"userID"'`]],
  ['removeTags', { keys: ['db'] }, untidy, [`A   int 'xml:"a"'`, `Bcd int 'xml:"bcd"'`]],
  ['removeTags', { keys: [] }, untidy, ['A   int', 'Bcd int']],
];

const forStruct = [
  [
    'addOptions',
    { ...json, options: ['omitempty'] },
    [`A int 'json:"a"'`],
    [`A int 'json:"a,omitempty"'`],
  ],
  [
    'removeOptions',
    { ...json, options: ['string'] },
    [`A int 'json:"a,string,omitempty"'`],
    [`A int 'json:"a,omitempty"'`],
  ],
  [
    'removeOptions',
    { ...json, options: [] },
    [`A int 'json:"a,string,omitempty"'`],
    [`A int 'json:"a"'`],
  ],
  [
    'changeCase',
    { ...json, transform: 'camelcase' },
    [`TopSpeed int 'json:"top_speed,omitempty"'`],
    [`TopSpeed int 'json:"topSpeed,omitempty"'`],
  ],
  [
    'copyKey',
    { from: 'yaml', to: 'json' },
    [`Wait int 'yaml:"wait_ms,omitempty"'`],
    [`Wait int 'yaml:"wait_ms,omitempty" json:"wait_ms,omitempty"'`],
  ],
];

const second = (fields) => struct(...fields).replace('package p\n\ntype T', '\ntype U');

describe('commands', () => {
  for (const [command, argument, before, after] of [...forStructAndFile, ...forStruct]) {
    it(`${command} ${JSON.stringify(argument ?? {})} changes the struct at the cursor, in one undo step`, async () => {
      const { document } = await openGo(
        struct(...before).replace('T struct', '‸T struct') + second(before),
      );
      await run(command, argument);
      assert.equal(document.getText(), struct(...after) + second(before));
      await vscode.commands.executeCommand('undo');
      await until(() => document.getText() === struct(...before) + second(before));
    });
  }

  for (const [command, argument, before, after] of forStructAndFile) {
    it(`${command}All ${JSON.stringify(argument ?? {})} changes the file`, async () => {
      const { document } = await openGo(struct(...before) + second(before));
      await run(`${command}All`, argument);
      assert.equal(document.getText(), struct(...after) + second(after));
    });
  }

  it('keep each cursor and selection by its text', async () => {
    const editor = await openGo(struct('A int‸ // no‸te', '«Long» string'));
    await run('addTags', json);
    assert.equal(
      markedText(editor),
      struct(`A    int‸    'json:"a"' // no‸te`, `«Long» string 'json:"long"'`),
    );
  });

  it('act on the selected fields only', async () => {
    const { document } = await openGo(struct('A int', '«B int', 'C» int', 'D int'));
    await run('addTags', json);
    assert.equal(
      document.getText(),
      struct('A int', `B int 'json:"b"'`, `C int 'json:"c"'`, 'D int'),
    );
  });

  it('say which field they skipped, and do the rest', async () => {
    const messages = watchMessages();
    const { document } = await openGo(struct(`‸Lid int 'json:"lid'`, 'Rim int'));
    await run('addTags', json);
    assert.equal(document.getText(), struct(`Lid int 'json:"lid'`, `Rim int 'json:"rim"'`));
    assert.deepEqual(messages.warnings, [
      'main.go:4:16: Skipped Lid: the value of json has no closing quote.',
    ]);
  });

  it('say so when another file repeats an anonymous struct', async () => {
    const messages = watchMessages();
    const siblings = { 'use.go': 'package p\n\nfunc use(struct{ A int }) {}\n' };
    const { document } = await openGo('package p\n\nvar v struct{ ‸A int }\n', { siblings });
    await run('addTags', json);
    assert.equal(document.isDirty, false);
    assert.match(messages.warnings.join(), /use\.go has one spelled the same/);
  });

  for (const [text, command, reason] of [
    [struct(`‸A int 'json:"a"'`, 'b int'), 'addTags', /tagged with json already, or unexported/],
    [struct(`‸A int 'json:"a"'`), 'sortTags', /sorted already/],
    [struct('‸A int'), 'alignTags', /no tags/],
    [`‸${struct('A int')}`, 'addTags', /Put the cursor in a struct/],
  ]) {
    it(`say quietly why nothing changed: ${reason.source}`, async () => {
      const messages = watchMessages();
      await openGo(text);
      await run(command, json);
      assert.match(messages.quiet.join(), reason);
      assert.deepEqual(messages.warnings, []);
    });
  }

  it('name a wrong argument', async () => {
    const messages = watchMessages();
    await openGo(struct('‸A int'));
    await run('addTags', { ...json, transform: 'camlecase' });
    assert.match(messages.warnings.join(), /transform .* Did you mean "camelcase"/);
  });

  it('work in an untitled document', async () => {
    const document = await vscode.workspace.openTextDocument({
      language: 'go',
      content: struct('A int'),
    });
    await vscode.window.showTextDocument(document);
    await run('addTagsAll', json);
    assert.equal(document.getText(), struct(`A int 'json:"a"'`));
  });

  it('work at a drive-letter path of a virtual file system', async () => {
    const bytes = new TextEncoder().encode(struct('Hue int'));
    const isFile = ({ path }) => path.endsWith('.go');
    const registration = vscode.workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: (uri) => ({
        type: isFile(uri) ? vscode.FileType.File : vscode.FileType.Directory,
        ctime: 0,
        mtime: 0,
        size: bytes.length,
      }),
      ...Object.fromEntries(
        ['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [
          name,
          () => assert.fail(name),
        ]),
      ),
      readDirectory: () => [['lamp.go', vscode.FileType.File]],
      readFile: (uri) =>
        isFile(uri) ? bytes : Promise.reject(vscode.FileSystemError.FileNotFound()),
    });
    const { document } = await vscode.window.showTextDocument(
      vscode.Uri.parse('memory:/c%3A/my%20code/lamp.go'),
    );
    await run('addTagsAll', json);
    assert.equal(document.getText(), struct(`Hue int 'json:"hue"'`));
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    registration.dispose();
  });

  it('skip the list when addKeys is set', async () => {
    await setSetting('goStructTags.addKeys', ['json', 'db']);
    await setSetting('goStructTags.keys', {
      json: { transform: 'camelcase' },
      db: { transform: 'snakecase' },
    });
    const { document } = await openGo(struct('‸SeatCount int'));
    await run('addTags');
    assert.equal(document.getText(), struct(`SeatCount int 'json:"seatCount" db:"seat_count"'`));
  });
});

describe('a file past a limit', () => {
  it('gets one message on opening, and one from a command', async () => {
    const messages = watchMessages();
    await openGo(`package p\ntype T ${'struct{ A '.repeat(101)}int${'}'.repeat(101)}\n`);
    await until(() => messages.warnings.length === 1);
    await run('addTagsAll', json);
    assert.deepEqual(
      messages.warnings.map((message) => /limit of 100/.test(message)),
      [true, true],
    );
  });
});
