// Completion, hover and definition.
import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { triggers } from '../assist/completion/complete';
import type { Completion } from '../assist/completion/model';
import { complete, definition, hover } from '../service/assist/requests';
import { rangeOf } from './documents';
import type { Session } from './session';

const kinds: Record<Completion['kind'], lsp.CompletionItemKind> = {
  tag: lsp.CompletionItemKind.Struct,
  key: lsp.CompletionItemKind.Property,
  name: lsp.CompletionItemKind.Value,
  option: lsp.CompletionItemKind.Keyword,
  value: lsp.CompletionItemKind.EnumMember,
  field: lsp.CompletionItemKind.Field,
  function: lsp.CompletionItemKind.Function,
};

export function serveAssist(session: Session): lsp.ServerCapabilities {
  const { connection, service, documents } = session;
  const { textDocument: client } = session.capabilities;
  const takesSnippets = client?.completion?.completionItem?.snippetSupport === true;

  connection.onCompletion(
    session.about(async ({ path, document }, { position, context }) => {
      const offset = document.offsetAt(position);
      const found = await complete(service, path, offset, context?.triggerCharacter);
      return found?.items.map((each, rank) => itemOf(each, rank, document, takesSnippets));
    }),
  );

  connection.onHover(
    session.about(async ({ path, document }, { position }) => {
      const found = await hover(service, path, document.offsetAt(position));
      if (!found) return undefined;
      const contents = { kind: lsp.MarkupKind.Markdown, value: found.markdown };
      return { contents, range: rangeOf(document, found.span) };
    }),
  );

  connection.onDefinition(
    session.about(async ({ path, document }, { position }) => {
      const link = await definition(service, path, document.offsetAt(position));
      if (!link) return undefined;
      const uri = documents.uriOf(link.path);
      return client?.definition?.linkSupport
        ? [lsp.LocationLink.create(uri, link.range, link.name, rangeOf(document, link.from))]
        : [lsp.Location.create(uri, link.name)];
    }),
  );

  return {
    completionProvider: { triggerCharacters: triggers },
    hoverProvider: true,
    definitionProvider: true,
  };
}

function itemOf(
  { kind, label, detail, description, filter, span, text, after = '' }: Completion,
  rank: number,
  document: TextDocument,
  takesSnippets: boolean,
): lsp.CompletionItem {
  const isSnippet = takesSnippets && after !== '';
  const escape = (plain: string): string => plain.replace(/[\\$}]/g, '\\$&');
  return {
    label,
    kind: kinds[kind],
    detail,
    documentation: description,
    filterText: filter,
    sortText: String(rank).padStart(5, '0'),
    insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : lsp.InsertTextFormat.PlainText,
    textEdit: {
      range: rangeOf(document, span),
      newText: isSnippet ? `${escape(text)}$0${escape(after)}` : text + after,
    },
  };
}
