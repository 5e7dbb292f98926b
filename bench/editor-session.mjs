// Runs inside the extension host, for rows/editor.mjs: works on large.go, and notes each longest block.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { extension, workspaceRoot, writeFile } from '../test/editor/support/index';

const { executeCommand } = vscode.commands;
const steps = [];

/** Milliseconds by the clock, and those for which this thread had a core. */
const clocks = () => ({
  wall: performance.now(),
  cpu: parseInt(fs.readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e6,
});

/** A turn of the event loop takes as long as the host was blocked, by us or by VS Code itself. */
async function watchTurns(isOver) {
  const longest = { wall: 0, cpu: 0 };
  for (let last = clocks(), lastBusy = last.wall; !isOver() || last.wall - lastBusy < 1500;) {
    await setTimeout(1);
    await setImmediate();
    const now = clocks();
    // Lenses and findings follow each change, so the step lasts until the host has been idle a while.
    if (!isOver() || now.cpu - last.cpu > 6) lastBusy = now.wall;
    for (const clock of ['wall', 'cpu'])
      longest[clock] = Math.max(longest[clock], now[clock] - last[clock]);
    last = now;
  }
  return longest;
}

async function step(label, work) {
  const start = performance.now();
  let total;
  const watching = watchTurns(() => total !== undefined);
  await work();
  total = performance.now() - start;
  const block = await watching;
  steps.push({ label, block, total });
}

export async function run() {
  const settings = vscode.workspace.getConfiguration();
  // These two start processes, which would count as our blocks.
  await settings.update('git.enabled', false, true);
  await settings.update('remote.autoForwardPorts', false, true);
  await settings.update('goStructTags.autoAlignOnSave', true, true);
  await settings.update('files.autoSave', 'off', true);
  await settings.update('goStructTags.colors.key', '#808000', true);
  // Let the editor finish starting.
  await setTimeout(3000);
  assert.ok(!extension().isActive);
  const start = performance.now();
  await extension().activate();
  const activation = performance.now() - start;

  const uri = vscode.Uri.joinPath(workspaceRoot(), 'large.go');
  let editor;
  await step('opening', async () => {
    editor = await vscode.window.showTextDocument(uri);
    while (vscode.languages.getDiagnostics(uri).length === 0) await setTimeout(50);
  });
  const { document } = editor;
  const moveTo = (text, beyond) => {
    const position = document.positionAt(document.getText().indexOf(text, 100_000) + beyond);
    editor.selection = new vscode.Selection(position, position);
    return position;
  };
  const changing = (label, work) =>
    step(label, async () => {
      const { version } = document;
      await work();
      assert.ok(document.version > version, `${label} changed nothing.`);
    });

  await changing('typing', async () => {
    moveTo('`json:"', 7);
    for (const text of 'typed_') {
      await executeCommand('type', { text });
      await setTimeout(200);
    }
    await executeCommand('hideSuggestWidget');
  });
  await step('completion', async () => {
    const { items } = await executeCommand(
      'vscode.executeCompletionItemProvider',
      uri,
      moveTo('`json:"', 1),
    );
    assert.ok(items.length > 0);
  });
  await step('hover', async () => {
    for (const position of [moveTo('`json:"', 2), moveTo('Options struct {', 10)]) {
      assert.ok((await executeCommand('vscode.executeHoverProvider', uri, position)).length > 0);
    }
  });
  await changing('adding a key to one struct, in the style of the file', async () => {
    moveTo('`json:"', 0);
    await executeCommand('goStructTags.addTags', { keys: ['url'] });
  });
  await changing('adding a key to all structs', () =>
    executeCommand('goStructTags.addTagsAll', { keys: ['yaml'] }),
  );
  await changing('aligning all structs on save', () => document.save());
  assert.ok(fs.readFileSync(uri.fsPath, 'utf8') === document.getText(), 'The edits came too late.');

  await writeFile(
    vscode.Uri.joinPath(workspaceRoot(), 'results.json'),
    JSON.stringify({ activation, steps }),
  );
}
