import * as vscode from 'vscode';
import { definition, hover } from '../../service/assist/requests';
import { uriOf } from '../file-system';
import { rangeOf, toRange } from '../ranges';
import { goDocuments, placeOf } from '../services';
import { registerCompletion } from './completion';
import { stepOverClosers } from './step-over';
import { suggestOnLetters } from './typing';

export function registerAssist(): vscode.Disposable[] {
  return [
    registerCompletion(),
    ...suggestOnLetters(),
    stepOverClosers(),
    vscode.languages.registerHoverProvider(goDocuments, { provideHover }),
    vscode.languages.registerDefinitionProvider(goDocuments, { provideDefinition }),
  ];
}

async function provideHover(
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.Hover | undefined> {
  const { service, path } = placeOf(document.uri);
  const found = await hover(
    service,
    path,
    document.offsetAt(position),
    ({ path, range: { start } }) =>
      uriOf(path, document.uri)
        .with({ fragment: `L${start.line + 1},${start.character + 1}` })
        .toString(),
  );
  return (
    found &&
    new vscode.Hover(new vscode.MarkdownString(found.markdown), rangeOf(document, found.span))
  );
}

async function provideDefinition(
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.LocationLink[]> {
  const { service, path } = placeOf(document.uri);
  const link = await definition(service, path, document.offsetAt(position));
  if (!link) return [];
  return [
    {
      originSelectionRange: rangeOf(document, link.from),
      targetUri: uriOf(link.path, document.uri),
      targetRange: toRange(link.range),
      targetSelectionRange: toRange(link.name),
    },
  ];
}
