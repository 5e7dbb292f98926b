// Every editor test runs beside gopls, in an extension that stands in for the Go extension.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { forNode } from '../../../scripts/build/bundles.mjs';
import { cached, npmInstall } from '../../../scripts/editor/cache.mjs';

const manifest = {
  publisher: 'test',
  name: 'gopls',
  version: '0.0.0',
  engines: { vscode: '^1.100.0' },
  main: 'extension.js',
  activationEvents: ['onLanguage:go'],
  capabilities: { untrustedWorkspaces: { supported: true } },
  contributes: {
    configuration: {
      properties: {
        gopls: { type: 'object', scope: 'resource' },
        'go.toolsEnvVars': { type: 'object', scope: 'resource' },
      },
    },
  },
};

/** What tests start with, so that they see all our findings. Those about gopls change it. */
export const withoutTagAnalyses = {
  gopls: { 'ui.diagnostic.analyses': { structtag: false, SA5008: false, omitzero: false } },
};

/** Writes it into a folder of extensions. It runs the program in $GOPLS, or without that a simulation. */
export async function installGopls(extensions) {
  const folder = path.join(extensions, 'test.gopls-0.0.0');
  const isReal = Boolean(process.env.GOPLS);
  const client = () =>
    cached('vscode-languageclient-9.0.1', (to) => npmInstall(to, 'vscode-languageclient@9.0.1'));
  await build({
    ...forNode,
    entryPoints: {
      extension: path.join(import.meta.dirname, isReal ? 'real.mjs' : 'simulated.mjs'),
    },
    outdir: folder,
    external: ['vscode', 'file:*'],
    nodePaths: isReal ? [path.join(client(), 'node_modules')] : [],
    define: { GOFMT: JSON.stringify(import.meta.resolve('@wasm-fmt/gofmt')) },
  });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
}
