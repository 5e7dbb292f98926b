import type * as vscode from 'vscode';
import { registerFixAll } from './fix-all';
import { registerQuickFixes } from './quick-fixes';
import { watchDocuments } from './watch';

export function registerChecks(): vscode.Disposable[] {
  return [...watchDocuments(), registerQuickFixes(), ...registerFixAll()];
}
