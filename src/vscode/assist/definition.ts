import * as vscode from 'vscode';
import { definitionAt, type Definition } from '../../assist/references';
import { positionsIn, rangeOf } from '../ranges';
import { goDocuments } from '../workspace/documents';
import { uriOf } from '../workspace/file-system';
import { placeOf } from '../workspace/workspaces';
import { ask, mayBeInTag } from './ask';

export function registerDefinition(): vscode.Disposable {
  return vscode.languages.registerDefinitionProvider(goDocuments, {
    provideDefinition(document, position) {
      if (!mayBeInTag(document, position)) return undefined;
      return ask(document, (context) => {
        const definition = definitionAt(context, document.offsetAt(position));
        return definition && [linkTo(definition, document)];
      });
    },
  });
}

function linkTo(
  { from, file, name, field }: Definition,
  document: vscode.TextDocument,
): vscode.LocationLink {
  const { uri } = document;
  const target = positionsIn(file.text);
  return {
    originSelectionRange: rangeOf(document, from),
    targetUri: file.path === placeOf(uri).path ? uri : uriOf(file.path, uri),
    targetRange: rangeOf(target, field),
    targetSelectionRange: rangeOf(target, name),
  };
}
