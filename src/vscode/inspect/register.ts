import type * as vscode from 'vscode';

export function registerInspect(): vscode.Disposable[] {
  return [];
}
