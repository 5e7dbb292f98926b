import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const base = ['text', 'go', 'tag', 'naming', 'keys', 'config'];
const engine = [
  ...base,
  'fields',
  'operations',
  'expression',
  'inspect',
  'checks',
  'assist',
  'navigation',
];

/** The architecture: each folder of src/, and the others that it may import. */
const layers = {
  text: [],
  go: ['text'],
  tag: ['text'],
  naming: [],
  keys: ['text', 'tag', 'naming'],
  config: ['text', 'tag', 'naming', 'keys'],
  navigation: ['text', 'go', 'tag', 'keys'],
  expression: ['text', 'tag'],
  fields: base,
  operations: [...base, 'navigation', 'fields'],
  inspect: [...base, 'navigation', 'fields', 'operations', 'expression'],
  checks: engine.filter((folder) => folder !== 'assist'),
  assist: engine,
  compat: engine,
  library: engine,
  vscode: engine,
  cli: [...engine, 'compat'],
};

function importRules(folder, allowed) {
  const others = Object.keys(layers).filter((name) => name !== folder && !allowed.includes(name));
  const forbidden = [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'See docs/architecture.md.' },
    folder !== 'vscode' && { regex: '^vscode$', message: 'Only src/vscode talks to the editor.' },
    folder !== 'cli' && { regex: '^node:', message: 'Only src/cli may need Node.' },
    folder !== 'go' && { regex: 'tree-sitter', message: 'Only src/go touches tree-sitter.' },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: forbidden.filter(Boolean) }],
      'no-restricted-globals': folder === 'cli' ? 'off' : ['error', 'process', 'Buffer'],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', '.cache', '.vscode-test']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/editor/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(layers).map(([folder, allowed]) => importRules(folder, allowed)),
);
