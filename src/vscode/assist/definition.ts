import * as vscode from 'vscode';
import { definitionAt, type Definition } from '../../assist/references';
import { lineStarts, positionAt } from '../../text/lines';
import { rangeOf, type Positions } from '../ranges';
import { goDocuments } from '../workspace/documents';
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
  const starts = lineStarts(file.text);
  const target: Positions = {
    positionAt(offset) {
      const { line, column } = positionAt(starts, offset);
      return new vscode.Position(line - 1, column - 1);
    },
  };
  return {
    originSelectionRange: rangeOf(document, from),
    targetUri: document.uri.with({ path: file.path }),
    targetRange: rangeOf(target, field),
    targetSelectionRange: rangeOf(target, name),
  };
}
