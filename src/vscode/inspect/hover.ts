import * as vscode from 'vscode';
import { ask } from '../assist/ask';
import { goDocuments } from '../workspace/documents';
import { structWithKeywordAt } from './struct';

const languages = { json: 'jsonc', yaml: 'yaml', env: 'properties' };

/** A short sample on the `struct` keyword. */
export function registerSampleHover(): vscode.Disposable {
  return vscode.languages.registerHoverProvider(goDocuments, {
    async provideHover(document, position) {
      const word = document.getWordRangeAtPosition(position);
      if (!word || document.getText(word) !== 'struct') return undefined;
      const { shortSample } = await import('../../wire/print/sample/sample');
      const sample = await ask(document, (context) => {
        const struct = structWithKeywordAt(context.file, document.offsetAt(position));
        return struct && shortSample(struct, context);
      });
      return (
        sample &&
        new vscode.Hover(
          new vscode.MarkdownString().appendCodeblock(sample.text, languages[sample.format]),
          word,
        )
      );
    },
  });
}
