import type * as vscode from 'vscode';
import { startParser } from '../go/parser';
import { registerAssist } from './assist/register';
import { registerChecks } from './checks/register';
import { registerColourOverrides } from './colour/overrides';
import { registerGoplsRemedy } from './colour/gopls-remedy';
import { registerCommands } from './editing/commands';
import { registerFolderCommands } from './editing/folder-commands';
import { registerLenses } from './editing/lenses';
import { registerOnSave } from './editing/on-save';
import { registerInspect } from './inspect/register';
import { registerNavigation } from './navigation/register';
import { watchConfiguration } from './workspace/configuration';
import { watchHistory } from './workspace/history';
import { watchWorkspaces } from './workspace/workspaces';
import { registerShowConfig } from './workspace/show-config';

export async function activate({
  subscriptions,
  globalState,
}: vscode.ExtensionContext): Promise<void> {
  await startParser();
  subscriptions.push(
    ...watchWorkspaces(),
    ...watchConfiguration(),
    ...watchHistory(),
    ...registerShowConfig(),
    ...registerCommands(),
    ...registerFolderCommands(),
    ...registerLenses(),
    ...registerOnSave(),
    ...registerColourOverrides(),
    ...registerGoplsRemedy(globalState),
    ...registerChecks(),
    ...registerAssist(),
    ...registerInspect(),
    ...registerNavigation(),
  );
}
