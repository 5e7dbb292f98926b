// What gopls 0.23 does around tags, for tests that have only Node. `npm run test:real` runs the same
// tests beside the real one, which keeps this honest.
/* global GOFMT -- the address of the package @wasm-fmt/gofmt, which cannot be bundled */
import * as vscode from 'vscode';

const analyses = [
  {
    name: 'structtag',
    // It marks the field's name.
    pattern: /(?<=^\t)\w+(?=.*(`json: ".*`))/,
    message: ([, tag]) =>
      `struct field tag ${tag} not compatible with reflect.StructTag.Get: bad syntax for struct tag value`,
  },
  {
    name: 'SA5008',
    pattern: /`json:"\w+,(omitempy)".*`/,
    message: ([, option]) => `invalid appearance of unknown \`${option}\` tag option`,
  },
];

const option = (name) => vscode.workspace.getConfiguration().get('gopls')?.[name];

export function activate() {
  const collection = vscode.languages.createDiagnosticCollection('gopls');
  const analyse = () => {
    for (const document of vscode.workspace.textDocuments)
      if (document.languageId === 'go') collection.set(document.uri, diagnosticsOf(document));
  };
  let timer;
  vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (document.languageId !== 'go' || contentChanges.length === 0) return;
    // At each edit it publishes the compiler's errors alone, and its analyses a second later.
    collection.clear();
    clearTimeout(timer);
    timer = setTimeout(analyse, 1000);
  });
  vscode.workspace.onDidOpenTextDocument(analyse);
  vscode.workspace.onDidChangeConfiguration(
    (event) => event.affectsConfiguration('gopls') && analyse(),
  );
  analyse();

  const { languages } = vscode;
  languages.registerDocumentFormattingEditProvider('go', { provideDocumentFormattingEdits });
  languages.registerCompletionItemProvider('go', { provideCompletionItems });
  languages.registerDocumentSemanticTokensProvider(
    'go',
    { provideDocumentSemanticTokens },
    new vscode.SemanticTokensLegend(['string']),
  );
}

const linesOf = (document) => document.getText().split('\n');

function diagnosticsOf(document) {
  return analyses
    .filter(({ name }) => option('ui.diagnostic.analyses')?.[name] !== false)
    .flatMap(({ name, pattern, message }) =>
      linesOf(document).flatMap((text, line) => {
        const match = pattern.exec(text);
        if (!match) return [];
        const range = new vscode.Range(line, match.index, line, match.index + match[0].length);
        const { Warning } = vscode.DiagnosticSeverity;
        return Object.assign(new vscode.Diagnostic(range, message(match), Warning), {
          source: name,
        });
      }),
    );
}

async function provideDocumentFormattingEdits(document) {
  const { format } = await import(GOFMT);
  const all = new vscode.Range(0, 0, document.lineCount, 0);
  return [vscode.TextEdit.replace(all, format(document.getText()))];
}

/** After a field's type it offers the package's types, with the first one preselected. */
function provideCompletionItems(document, position) {
  if (!/^\t\w+ +\w+ $/.test(document.lineAt(position).text)) return [];
  return [...document.getText().matchAll(/^type (\w+)/gm)].map(([, label], rank) => ({
    label,
    kind: vscode.CompletionItemKind.Struct,
    sortText: String(rank).padStart(5, '0'),
    preselect: rank === 0,
  }));
}

/** It does not tell the editor when a setting has changed them. */
function provideDocumentSemanticTokens(document) {
  const tokens = new vscode.SemanticTokensBuilder();
  if (option('ui.semanticTokens') && option('ui.semanticTokenTypes')?.string !== false) {
    for (const [line, text] of linesOf(document).entries())
      for (const { 0: literal, index } of text.matchAll(/`[^`]*`/g))
        tokens.push(line, index, literal.length, 0);
  }
  return tokens.build();
}
