import * as vscode from 'vscode';
import { describeProblem, type ConfigProblem } from '../../config/problems';
import type { Progress, Prompt } from '../../service/host';
import { uriOf } from '../file-system';
import { tellQuietly, warn } from './messages';
import { showNotes } from './notes';
import { pick } from './pick';

/** For the service of the file system that has this root. */
export function promptFor(root: vscode.Uri): Prompt {
  return {
    pick,
    tell: tellQuietly,
    warn,
    showNotes: (notes) => showNotes(notes, root),
    showConfigProblem: (problem) => showConfigProblem(problem, root),
    withProgress,
  };
}

async function withProgress<T>(
  title: string,
  work: (progress: Progress) => Promise<T>,
): Promise<T> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (progress, token) =>
    work({
      report: (done, total) =>
        progress.report({ message: `${done} of ${total} files`, increment: 100 / total }),
      isCancelled: () => token.isCancellationRequested,
    }),
  );
}

function showConfigProblem(problem: ConfigProblem, root: vscode.Uri): void {
  const { source, line, column = 1 } = problem;
  if (line === undefined) {
    return warn(describeProblem(problem), {
      'Open Settings': () =>
        vscode.commands.executeCommand('workbench.action.openSettings', 'goStructTags'),
    });
  }
  const file = uriOf(source, root);
  const selection = new vscode.Range(line - 1, column - 1, line - 1, column - 1);
  warn(describeProblem({ ...problem, source: vscode.workspace.asRelativePath(file) }), {
    'Open File': () => vscode.window.showTextDocument(file, { selection }),
  });
}
