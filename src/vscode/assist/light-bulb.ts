import * as vscode from 'vscode';
import { selectionFor, suggestionsAt, type Suggestion } from '../../assist/actions';
import type { Span } from '../../text/span';
import { actions } from '../editing/actions';
import { runAction } from '../editing/commands';
import type { EditTarget } from '../editing/target';
import { spanOf } from '../ranges';
import { registerEditorCommand } from '../register-command';
import { goDocuments } from '../workspace/documents';
import { offsetNow } from '../workspace/history';
import { ask } from './ask';

/** A suggestion, and where in which version of a document it was made. */
interface Chosen extends Suggestion {
  readonly uri: string;
  readonly version: number;
  readonly span: Span;
}

export function registerLightBulb(): vscode.Disposable[] {
  const kind = vscode.CodeActionKind.RefactorRewrite.append('structTags');
  return [
    vscode.languages.registerCodeActionsProvider(
      goDocuments,
      { provideCodeActions: (document, range) => codeActionsAt(document, range, kind) },
      { providedCodeActionKinds: [kind] },
    ),
    registerEditorCommand('_runSuggestion', (editor, argument) => {
      const chosen = argument as Chosen;
      return runAction(actions[chosen.command], targetOf(chosen, editor), chosen.args);
    }),
  ];
}

function codeActionsAt(
  document: vscode.TextDocument,
  range: vscode.Range,
  kind: vscode.CodeActionKind,
): Promise<vscode.CodeAction[] | undefined> {
  return ask(document, (context) => {
    const span = spanOf(document, range);
    const place = { uri: document.uri.toString(), version: document.version, span };
    return suggestionsAt(context, span).map((suggestion) => {
      const { title } = suggestion;
      const chosen: Chosen = { ...suggestion, ...place };
      const action = new vscode.CodeAction(title, kind);
      action.command = { title, command: 'goStructTags._runSuggestion', arguments: [chosen] };
      return action;
    });
  });
}

function targetOf({ uri, version, span }: Chosen, editor: vscode.TextEditor): EditTarget {
  const { document } = editor;
  return {
    editor,
    select(file) {
      const start = offsetNow(document, version, span.start);
      const end = offsetNow(document, version, span.end);
      const isThere = document.uri.toString() === uri && start !== undefined && end !== undefined;
      return isThere ? selectionFor(file, { start, end }) : new Map();
    },
    missing: 'That code is no longer there.',
  };
}
