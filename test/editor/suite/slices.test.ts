import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openGo, setSetting } from '../support';

describe('a command on a large file', () => {
  it('takes in an edit that is made while it works', async () => {
    // Drawing so many would take a slow machine minutes.
    await setSetting('editor.codeLens', false);
    const structs = (tag: string) =>
      Array.from({ length: 5000 }, (_, i) => `type T${i} struct {\n\tA int${tag}\n}\n`).join('');
    const { document } = await openGo(`package p\n${structs('')}`);
    const command = vscode.commands.executeCommand('goStructTags.addTagsAll', { keys: ['json'] });
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(0, 0), '// Package p.\n');
    await new Promise((resolve) => setTimeout(resolve, 30));
    assert.ok(await vscode.workspace.applyEdit(edit));
    await command;
    assert.ok(document.getText() === `// Package p.\npackage p\n${structs(' `json:"a"`')}`);
  });
});
