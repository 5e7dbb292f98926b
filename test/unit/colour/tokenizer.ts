import fs from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const require = createRequire(import.meta.url);
export const readJson = (module) => JSON.parse(fs.readFileSync(require.resolve(module), 'utf8'));

const onigLib = oniguruma
  .loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
  .then(() => oniguruma);

export const injection = readJson('../../../syntaxes/struct-tags.tmLanguage.json');

/** VS Code's tokenizer on `host`, by default the Go grammar that VS Code ships. */
export async function loadGo({
  host = readJson('tm-grammars/grammars/go.json'),
  injected = true,
  theme = undefined,
} = {}) {
  const registry = new textmate.Registry({
    onigLib,
    theme: theme && { settings: theme.tokenColors },
    loadGrammar: async (scope) => (scope === 'source.go' ? host : structuredClone(injection)),
    getInjections: (scope) => (injected && scope === 'source.go' ? [injection.scopeName] : []),
  });
  const grammar = await registry.loadGrammar('source.go');
  return {
    /** The tokens of each line. */
    tokenize(source) {
      let state = textmate.INITIAL;
      return source.split('\n').map((line) => {
        const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
        state = ruleStack;
        return tokens.map(({ startIndex, endIndex, scopes }) => ({
          text: line.slice(startIndex, endIndex),
          scopes,
        }));
      });
    },
    /** The theme's colour for the first `word` of a line. */
    colour(line, word) {
      const { tokens } = grammar.tokenizeLine2(line, textmate.INITIAL);
      const start = tokens.findLastIndex(
        (at, index) => index % 2 === 0 && at <= line.indexOf(word),
      );
      // Bits 15 to 23 of a token's metadata are its foreground.
      return registry.getColorMap()[(tokens[start + 1] >>> 15) & 0x1ff];
    },
  };
}
