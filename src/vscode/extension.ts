// The extension is an adapter: it reports what happens in VS Code to src/service, and shows what that returns.
import type * as vscode from 'vscode';
import { startParser } from '../go/parser';
import { registerAssist } from './assist/register';
import { watchDocuments } from './watch-documents';
import { registerCheckPages } from './check-pages';
import { registerCodeActions } from './code-actions';
import { registerColourOverrides } from './colour-overrides';
import { registerEditing } from './editing/commands';
import { registerFolderCommands } from './editing/folder-commands';
import { registerOnSave } from './editing/on-save';
import { registerGoplsOffers } from './gopls/offers';
import { registerInspect } from './inspect/register';
import { registerManual } from './manual';
import { registerNavigation } from './navigation/register';
import { syncServices } from './services';

export async function activate({
  subscriptions,
  globalState,
  extensionUri,
}: vscode.ExtensionContext): Promise<void> {
  await startParser();
  subscriptions.push(
    ...syncServices(),
    ...watchDocuments(),
    ...registerEditing(),
    ...registerFolderCommands(),
    ...registerCodeActions(),
    ...registerCheckPages(),
    registerOnSave(),
    ...registerColourOverrides(),
    ...registerGoplsOffers(globalState),
    ...registerAssist(),
    ...registerInspect(),
    ...registerNavigation(),
    registerManual(extensionUri),
  );
}
