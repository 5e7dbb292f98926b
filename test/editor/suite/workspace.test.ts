// Other tests lean on these abilities of the editor and of the helpers.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  afterTest,
  markedText,
  openGo,
  setSetting,
  until,
  workspaceRoot,
  writeFile,
  writeFolder,
} from '../support';

describe('the test workspace', () => {
  it('places cursors and selections', async () => {
    const editor = await openGo('package ‸p\n\nvar «a» int\n');
    await vscode.commands.executeCommand('type', { text: 'x' });
    await until(() => markedText(editor) === 'package x‸p\n\nvar x‸ int\n');
  });

  it('changes settings', async () => {
    await setSetting('editor.tabSize', 7);
    assert.equal(vscode.workspace.getConfiguration().get('editor.tabSize'), 7);
  });

  it('finds files', async () => {
    const folder = await writeFolder({ 'a/b.go': 'package a\n', 'c.txt': '' });
    const found = await vscode.workspace.findFiles(new vscode.RelativePattern(folder, '**/*.go'));
    assert.deepEqual(found.map(String), [String(vscode.Uri.joinPath(folder, 'a/b.go'))]);
  });

  it('watches files', async () => {
    const watcher = vscode.workspace.createFileSystemWatcher('**/watched.txt');
    afterTest(() => watcher.dispose());
    let heard = false;
    watcher.onDidCreate(() => (heard = true));
    watcher.onDidChange(() => (heard = true));
    // The watcher takes a moment to start, so write until it notices.
    await until(async () => {
      await writeFile(vscode.Uri.joinPath(workspaceRoot(), 'watched.txt'), String(Date.now()));
      return heard;
    });
  });
});
