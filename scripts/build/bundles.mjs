import { build } from 'esbuild';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildCommand } from './command.mjs';
import { buildLibrary } from './library.mjs';
import { writeManual } from './manual.mjs';

const require = createRequire(import.meta.url);

/** The ES module build of web-tree-sitter needs import.meta.url, which CommonJS lacks. */
const commonJsTreeSitter = {
  name: 'commonjs-tree-sitter',
  setup(bundler) {
    bundler.onResolve({ filter: /^web-tree-sitter$/ }, ({ path }) => ({
      path: require.resolve(path),
    }));
  },
};

/** A browser has no Go installation to look for, and no git. */
const machineOfBrowser = {
  name: 'machine-of-browser',
  setup(bundler) {
    bundler.onResolve({ filter: /\/node\/(machine|git\/baseline)$/ }, (asked) => ({
      path: path.resolve(asked.resolveDir, `${asked.path}.web.ts`),
    }));
  },
};

const common = {
  absWorkingDir: path.resolve(import.meta.dirname, '../..'),
  outdir: 'dist',
  bundle: true,
  format: 'cjs',
  plugins: [commonJsTreeSitter],
  loader: { '.wasm': 'binary' },
  logLevel: 'warning',
};

export const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: ['vscode'],
};

export const forWebWorker = {
  ...common,
  platform: 'browser',
  target: 'es2022',
  plugins: [...common.plugins, machineOfBrowser],
  // web-tree-sitter asks for fs only after it has found itself in Node.
  external: ['vscode', 'fs', 'fs/promises'],
};

/** Bundles the extension, the command and the library, and returns the files that went in. */
export async function buildBundles({ debug = false } = {}) {
  const options = { minify: !debug, sourcemap: debug, metafile: true };
  const extension = 'src/vscode/extension.ts';
  writeManual();
  const results = await Promise.all([
    build({ ...forNode, ...options, entryPoints: { extension } }),
    buildLibrary({ ...forWebWorker, ...options }),
    build({ ...forWebWorker, ...options, entryPoints: { 'extension.web': extension } }),
    buildCommand({ ...forNode, ...options }),
  ]);
  return results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
