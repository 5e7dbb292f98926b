import type * as vscode from 'vscode';

export function registerAssist(): vscode.Disposable[] {
  return [];
}
