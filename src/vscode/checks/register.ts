import type * as vscode from 'vscode';

export function registerChecks(): vscode.Disposable[] {
  return [];
}
