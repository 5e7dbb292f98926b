// Bundles test files into dist/test/: a web worker loads tests only from the extension's own folder.
import { build } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { forNode, forWebWorker } from '../../../scripts/build/bundles.mjs';
import { cached, npmInstall, root } from '../../../scripts/editor/cache.mjs';

const require = createRequire(import.meta.url);
const loaders = (files) => `[${files.map((file) => `() => import('../${file}')`)}]`;

async function bundle(name, contents, options) {
  const outfile = path.join(root, 'dist/test', name);
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ ...options, stdin, outdir: undefined, outfile });
  return outfile;
}

/** Mocha's browser build is a plain script in a package of ES modules, and sets a global. */
const browserMocha = {
  name: 'browser-mocha',
  setup(bundler) {
    bundler.onResolve({ filter: /^mocha$/ }, ({ path }) => ({ path, namespace: 'script' }));
    bundler.onLoad({ filter: /^mocha$/, namespace: 'script' }, () => ({
      contents: `${fs.readFileSync(require.resolve('mocha/mocha.js'))}\nmodule.exports = Mocha;`,
    }));
  },
};

export function bundleSuite(files, web) {
  const entry = `import { runSuite } from './host';
    export const run = () => runSuite(${loaders(files)}, ${web});`;
  if (!web) {
    const mocha = require.resolve('mocha/lib/mocha.cjs');
    return bundle('suite.js', entry, { ...forNode, alias: { mocha }, external: ['vscode', mocha] });
  }
  const polyfills = cached('assert-2.1.0', (folder) => npmInstall(folder, 'assert@2.1.0'));
  return bundle('suite.web.js', entry, {
    ...forWebWorker,
    plugins: [...forWebWorker.plugins, browserMocha],
    nodePaths: [path.join(polyfills, 'node_modules')],
    alias: {
      'node:assert': 'assert',
      'node:assert/strict': './test/editor/support/web-assert.mjs',
    },
    // The assert package looks at these.
    define: { global: 'globalThis' },
    banner: { js: 'const process = globalThis.process ?? { env: {} };' },
  });
}

/** Scripts find the project by their own path, so they stay where they are. */
const scriptsInPlace = {
  name: 'scripts-in-place',
  setup(bundler) {
    bundler.onResolve({ filter: /\/scripts\// }, (args) => ({
      path: pathToFileURL(path.resolve(args.resolveDir, args.path)).href,
      external: true,
    }));
  },
};

export function bundleUiTests(files) {
  const entry = `import { runUiTests } from './ui';
    export const run = (...args) => runUiTests(${loaders(files)}, ...args);`;
  return bundle('ui.mjs', entry, {
    ...forNode,
    format: 'esm',
    packages: 'external',
    plugins: [scriptsInPlace],
  });
}
