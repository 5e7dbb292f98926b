import * as vscode from 'vscode';
import { completionsAt, triggers } from '../../assist/completion/complete';
import type { Completion } from '../../assist/completion/model';
import { tagAt } from '../../assist/cursor';
import { rangeOf } from '../ranges';
import { goDocuments } from '../workspace/documents';
import { ask, mayBeInTag } from './ask';
import { suggestCommand } from './typing';

const kinds: Record<Completion['kind'], keyof typeof vscode.CompletionItemKind> = {
  tag: 'Struct',
  key: 'Property',
  name: 'Value',
  option: 'Keyword',
  value: 'EnumMember',
  field: 'Field',
  function: 'Function',
};

export function registerCompletion(): vscode.Disposable {
  return vscode.languages.registerCompletionItemProvider(
    goDocuments,
    { provideCompletionItems },
    ...triggers,
  );
}

async function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
  _token: vscode.CancellationToken,
  { triggerCharacter }: vscode.CompletionContext,
): Promise<vscode.CompletionItem[] | undefined> {
  const afterBlank = /\s/.test(document.lineAt(position).text.charAt(position.character - 1));
  if (!mayBeInTag(document, position) && (triggerCharacter || !afterBlank)) return undefined;
  return ask(document, (context) => {
    const offset = document.offsetAt(position);
    const completions = completionsAt(context, offset, triggerCharacter);
    if (completions.length === 0 && context.file.text[offset - 1] === '"' && tagAt(context, offset))
      return [neverShown(position)];
    return completions.map((completion, rank) => itemOf(completion, rank, document));
  });
}

/** Given no item at all after a closing quote, the editor turns an open list into the file's words. */
function neverShown(position: vscode.Position): vscode.CompletionItem {
  return { label: 'none', range: new vscode.Range(position.translate(0, -1), position) };
}

function itemOf(
  { kind, label, detail, description, filter, span, text, after, continues }: Completion,
  rank: number,
  document: vscode.TextDocument,
): vscode.CompletionItem {
  const snippet = new vscode.SnippetString().appendText(text);
  if (after) snippet.appendTabstop(1).appendText(after).appendTabstop(0);
  return {
    label: { label, description: detail },
    kind: vscode.CompletionItemKind[kinds[kind]],
    documentation: description,
    filterText: filter,
    sortText: String(rank).padStart(5, '0'),
    range: rangeOf(document, span),
    insertText: after ? snippet : text,
    command: continues ? { title: 'Suggest', command: suggestCommand } : undefined,
  };
}
