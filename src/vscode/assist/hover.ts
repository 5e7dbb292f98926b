import * as vscode from 'vscode';
import { hoverAt } from '../../assist/hover/hover';
import { rangeOf } from '../ranges';
import { goDocuments } from '../workspace/documents';
import { ask, mayBeInTag } from './ask';

export function registerHover(): vscode.Disposable {
  return vscode.languages.registerHoverProvider(goDocuments, {
    provideHover(document, position) {
      if (!mayBeInTag(document, position)) return undefined;
      return ask(document, (context) => {
        const hover = hoverAt(context, document.offsetAt(position));
        return (
          hover &&
          new vscode.Hover(new vscode.MarkdownString(hover.markdown), rangeOf(document, hover.span))
        );
      });
    },
  });
}
