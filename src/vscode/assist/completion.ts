import * as vscode from 'vscode';
import { triggers } from '../../assist/completion/complete';
import type { Completion } from '../../assist/completion/model';
import { complete } from '../../service/assist/requests';
import { rangeOf } from '../ranges';
import { goDocuments, placeOf } from '../services';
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
  const { service, path } = placeOf(document.uri);
  const found = await complete(service, path, document.offsetAt(position), triggerCharacter);
  if (!found) return undefined;
  const isAfterQuote = document.lineAt(position).text[position.character - 1] === '"';
  if (found.items.length === 0 && found.isInTag && isAfterQuote) return [neverShown(position)];
  const items = found.items.map((completion, rank) => itemOf(completion, rank, document));
  // After a field's type, gopls preselects a name that cannot stand there.
  if (items[0] && !found.isInTag) Object.assign(items[0], { preselect: true, sortText: '!' });
  return items;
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
