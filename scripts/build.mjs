// Bundles the extension, the command and the library into dist/.
import { build } from 'esbuild';
import { createRequire } from 'node:module';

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

await build({
  entryPoints: {
    extension: 'src/vscode/extension.ts',
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
  },
  outdir: 'dist',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  external: ['vscode'],
  plugins: [commonJsTreeSitter],
  loader: { '.wasm': 'binary' },
  logLevel: 'warning',
});
