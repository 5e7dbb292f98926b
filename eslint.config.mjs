import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const base = ['util', 'text', 'go', 'tagexpr/syntax', 'tag', 'naming', 'keys', 'config'];
const program = [...base, 'workspace', 'types', 'navigation'];
const editing = [...program, 'wire', 'usage', 'operations'];
const engine = [...editing, 'wire/print', 'from-json', 'tagexpr', 'checks', 'breaking', 'assist'];

/** The architecture: each folder of src/, and the others that it may import. */
const layers = {
  util: [],
  text: ['util'],
  go: ['util', 'text'],
  tag: ['util', 'text', 'tagexpr/syntax'],
  naming: ['util'],
  keys: ['util', 'text', 'tag', 'naming'],
  config: ['util', 'text', 'go', 'tag', 'naming', 'keys'],
  navigation: ['util', 'text', 'go', 'tag', 'keys'],
  workspace: base,
  types: [...base, 'workspace'],
  wire: program,
  usage: [...program, 'wire'],
  operations: editing,
  'wire/print': editing,
  'from-json': [...editing, 'checks'],
  tagexpr: [...program, 'wire'],
  'tagexpr/syntax': ['util', 'text'],
  checks: editing,
  breaking: [...editing, 'checks'],
  assist: engine,
  compat: engine,
  library: engine,
  node: ['util', 'text', 'go', 'workspace'],
  service: engine,
  vscode: [...engine, 'service', 'node'],
  lsp: [...engine, 'service', 'node'],
  cli: [...engine, 'compat', 'node', 'lsp'],
};

/** A folder may always import itself, and what it may import includes the subfolders. */
function forbiddenFolders(folder, allowed) {
  const names = Object.keys(layers).filter(
    (name) => !name.includes('/') && name !== folder.split('/')[0],
  );
  return names
    .filter((name) => !allowed.includes(name))
    .map((name) => {
      const part = allowed.find((each) => each.startsWith(`${name}/`));
      return part ? `(?!${part}/)${name}` : name;
    });
}

function importRules(folder, allowed) {
  const others = forbiddenFolders(folder, allowed);
  const needsNode = ['cli', 'lsp', 'node'].includes(folder);
  const forbidden = [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'See docs/architecture.md.' },
    folder !== 'vscode' && { regex: '^vscode$', message: 'Only src/vscode talks to the editor.' },
    !needsNode && { regex: '^node:', message: 'Only src/cli, src/lsp and src/node may need Node.' },
    folder !== 'go' && { regex: 'tree-sitter', message: 'Only src/go touches tree-sitter.' },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: forbidden.filter(Boolean) }],
      'no-restricted-globals': needsNode ? 'off' : ['error', 'process', 'Buffer'],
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
