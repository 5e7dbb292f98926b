// Runs inside the extension host: loads the test files into mocha and runs them.
import * as vscode from 'vscode';
import { cleanUp, workspaceRoot } from './index';
import { runTests, type Loader } from './mocha';

export async function runSuite(loaders: Loader[], web: boolean): Promise<void> {
  const inWorker = typeof process === 'undefined' || !process.versions?.node;
  if (inWorker !== web) throw new Error('The suite started in the wrong kind of extension host.');
  console.log(`VS Code ${vscode.version}, ${inWorker ? 'web worker' : 'Node'} extension host`);

  const totals = await runTests(loaders, cleanUp);
  await vscode.workspace.fs.writeFile(
    vscode.Uri.joinPath(workspaceRoot(), 'totals.json'),
    new TextEncoder().encode(JSON.stringify(totals)),
  );
  if (totals.failed > 0) throw `${totals.failed} failed in the extension host.`;
}
