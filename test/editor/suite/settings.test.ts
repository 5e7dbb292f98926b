import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openGo, setSetting, until, writeFile } from '../support';
import { run, struct } from '../support/go';
import { watchMessages } from '../support/messages';

const projectFile = '.go-struct-tags.json';

describe('configuration', () => {
  it('the project file beats settings, and a change to it applies without a reload', async () => {
    await setSetting('goStructTags.transform', 'constcase');
    const siblings = { [projectFile]: '{ "transform": "lispcase", /* ours */ }' };
    const { document } = await openGo(struct('‸UserID int'), { siblings });
    const add = async () => {
      await run('addTags', { keys: ['json'], override: true });
      return /json:"(.*)"/.exec(document.getText())[1];
    };
    assert.equal(await add(), 'user-id');
    await writeFile(
      vscode.Uri.joinPath(document.uri, '..', projectFile),
      '{ "transform": "camelcase" }',
    );
    await until(async () => (await add()) === 'userID');
  });

  it("follows golangci's linters, and shows where each option came from", async () => {
    const siblings = {
      '.golangci.yml': 'version: "2"\nlinters:\n  enable: [tagalign, tagliatelle]\n',
    };
    const { document } = await openGo(struct(`‸UserID int 'xml:"u"'`), { siblings });
    await run('addTags', { keys: ['json'] });
    assert.equal(document.getText(), struct(`UserID int 'json:"userId" xml:"u"'`));
    await run('showOptions');
    assert.match(
      vscode.window.activeTextEditor.document.getText(),
      /^sortMode +"alphabetical" .*\.golangci\.yml/m,
    );
  });

  it('names a bad setting, and a mistake in the project file with its line', async () => {
    const messages = watchMessages();
    await setSetting('goStructTags.sortMode', 'alphabetic');
    await openGo(struct('‸A int'), { siblings: { [projectFile]: '{\n  "alignStile": "key"\n}' } });
    await run('sortTags');
    assert.match(messages.warnings.join('\n'), /goStructTags\.sortMode .*"alphabetical"/);
    assert.match(messages.warnings.join('\n'), /\.go-struct-tags\.json:2:3: .*"alignStyle"/);
  });
});
