// Runs inside the extension host: loads the test files into mocha and runs them.
import Mocha from 'mocha';
import * as vscode from 'vscode';
import { cleanUp, workspaceRoot } from './index';
import { runAndReport } from './report';

export async function runSuite(loaders: (() => Promise<unknown>)[]): Promise<void> {
  const mocha = new Mocha({ timeout: 60_000 });
  // Both `describe`/`it` and `suite`/`test` are defined.
  for (const ui of ['bdd', 'tdd']) mocha.ui(ui);
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  mocha.suite.afterEach(cleanUp);
  for (const load of loaders) await load();

  const totals = await runAndReport(mocha);
  await vscode.workspace.fs.writeFile(
    vscode.Uri.joinPath(workspaceRoot(), 'totals.json'),
    new TextEncoder().encode(JSON.stringify(totals)),
  );
  if (totals.failed > 0) throw `${totals.failed} failed in the extension host.`;
}
