import * as lsp from 'vscode-languageserver/node';
import { colourParts, type Coloured } from '../assist/colours';
import { colours } from '../service/assist/requests';
import type { Span } from '../text/span';
import { rangeOf, spanOf } from './documents';
import type { Place, Session } from './session';

/** The protocol's own types, so that every theme has a colour for them. */
const tokenTypes: Record<Coloured['part'], lsp.SemanticTokenTypes> = {
  key: lsp.SemanticTokenTypes.property,
  value: lsp.SemanticTokenTypes.string,
  option: lsp.SemanticTokenTypes.keyword,
  separator: lsp.SemanticTokenTypes.operator,
};

/** For the parts of tags alone. The rest of the code is gopls's. */
export function serveSemanticTokens(session: Session): lsp.ServerCapabilities {
  const { semanticTokens } = session.connection.languages;

  async function tokensIn({ path, document }: Place, span: Span): Promise<lsp.SemanticTokens> {
    const found = (await colours(session.service, path, span)) ?? [];
    const builder = new lsp.SemanticTokensBuilder();
    for (const { part, span } of found.sort((a, b) => a.span.start - b.span.start)) {
      const { start, end } = rangeOf(document, span);
      if (start.line === end.line)
        builder.push(
          start.line,
          start.character,
          span.end - span.start,
          colourParts.indexOf(part),
          0,
        );
    }
    return { data: builder.build().data };
  }

  semanticTokens.on(
    session.about((place) => tokensIn(place, { start: 0, end: place.document.getText().length })),
  );
  semanticTokens.onRange(
    session.about((place, { range }) => tokensIn(place, spanOf(place.document, range))),
  );
  const legend = { tokenTypes: colourParts.map((part) => tokenTypes[part]), tokenModifiers: [] };
  return { semanticTokensProvider: { legend, full: true, range: true } };
}
