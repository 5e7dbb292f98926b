import type * as vscode from 'vscode';

export function registerNavigation(): vscode.Disposable[] {
  return [];
}
