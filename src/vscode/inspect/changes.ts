import * as vscode from 'vscode';
import { onDidChangeFiles } from '../workspace/workspaces';

/** Long enough to pass over a burst of keystrokes, and too short to be felt. */
const pause = 100;

/** Calls `listener` shortly after files change, saved or not. */
export function soonAfterChanges(listener: () => void): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return vscode.Disposable.from(
    onDidChangeFiles(() => {
      timer ??= setTimeout(() => {
        timer = undefined;
        listener();
      }, pause);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
