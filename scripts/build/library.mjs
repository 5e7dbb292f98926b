// The library is one CommonJS file that imports nothing, so it runs anywhere, and users can bundle
// it again in any format.
import { build, transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

/** web-tree-sitter is handed its wasm as bytes, and never needs the files that it reads under Node. */
const withoutFiles = {
  name: 'without-files',
  setup(bundler) {
    const namespace = 'empty';
    bundler.onResolve({ filter: /^fs(\/promises)?$/ }, ({ path }) => ({ path, namespace }));
    bundler.onLoad({ filter: /./, namespace }, () => ({ contents: '' }));
  },
};

/** Builds with esbuild's `options` for a browser, and gives its result. */
export async function buildLibrary(options) {
  const sourcemap = options.sourcemap && 'inline';
  const result = await build({
    ...options,
    entryPoints: ['src/index.ts'],
    format: 'esm',
    external: [],
    define: { process: 'undefined', 'globalThis.process': 'undefined' },
    plugins: [...options.plugins, withoutFiles],
    sourcemap,
    write: false,
  });
  // Only for Node does esbuild add the list by which `import` finds a CommonJS module's names.
  const commonJs = { format: 'cjs', platform: 'node', minify: options.minify, sourcemap };
  const { code } = await transform(result.outputFiles[0].text, commonJs);
  const outdir = path.join(options.absWorkingDir, options.outdir);
  fs.mkdirSync(outdir, { recursive: true });
  fs.writeFileSync(path.join(outdir, 'index.js'), code);
  return result;
}
