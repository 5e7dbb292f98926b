import * as vscode from 'vscode';
import { offerSteps, type LensAction } from '../../operations/offers';
import { registerCommand } from '../register-command';
import { onDidChangeConfig } from '../workspace/configuration';
import { goDocuments, refusalOf } from '../workspace/documents';
import { querySteps } from '../workspace/context';
import { actions } from './actions';
import { runAction } from './commands';
import { anchorTarget, type Anchor } from './target';

export function registerLenses(): vscode.Disposable[] {
  return [
    vscode.languages.registerCodeLensProvider(goDocuments, {
      onDidChangeCodeLenses: onDidChangeConfig,
      provideCodeLenses,
    }),
    registerCommand('_runLens', async (action, anchor) =>
      runAction(actions[`${action as LensAction}Tags`], await anchorTarget(anchor as Anchor)),
    ),
  ];
}

async function provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
  if (refusalOf(document)) return [];
  const uri = document.uri.toString();
  const offers = (await querySteps(document.uri, (context) => offerSteps(context))) ?? [];
  return offers.flatMap(({ keyword, name, actions: offered }) => {
    const position = document.positionAt(keyword);
    const range = new vscode.Range(position, position);
    const anchor: Anchor = { uri, version: document.version, keyword, name };
    return offered.map(
      (action) =>
        new vscode.CodeLens(range, {
          title: actions[`${action}Tags`].title,
          command: 'goStructTags._runLens',
          arguments: [action, anchor],
        }),
    );
  });
}
