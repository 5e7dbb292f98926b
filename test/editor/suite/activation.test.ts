import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { extension, until, writeFolder } from '../support';

describe('activation', () => {
  it('happens when a Go file is opened, and not before', async () => {
    const folder = await writeFolder({ 'notes.txt': 'text\n', 'main.go': 'package main\n' });
    await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, 'notes.txt'));
    assert.equal(extension().isActive, false);

    await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, 'main.go'));
    await until(() => extension().isActive);
    // This rejects if activation threw.
    await extension().activate();
  });
});
