// The command is built for a quick start: dist/cli.js launches a bundle in dist/cli/, and what most
// runs do not need, or what is no JavaScript, stands beside that bundle.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

const heavyLibraries = ['yaml', 're2js', 'smol-toml'];

/** `folder` is dist/cli as the bundle's `require` sees it. */
const librariesIn = (folder) => ({
  name: 'libraries-beside',
  setup(bundler) {
    const filter = new RegExp(`^(${heavyLibraries.join('|')})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path: `${folder}/${path}.js`, external: true }));
  },
});

/** The language server has a bundle of its own, so that no other subcommand has to read it. */
const serverBeside = {
  name: 'server-beside',
  setup(bundler) {
    bundler.onResolve({ filter: /\/lsp\/server$/ }, () => ({
      path: './cli/lsp.js',
      external: true,
    }));
  },
};

const wasmBeside = (folder) => ({
  name: 'wasm-beside',
  setup(bundler) {
    bundler.onLoad({ filter: /\.wasm$/ }, ({ path: file }) => {
      const name = path.basename(file);
      fs.copyFileSync(file, path.join(folder, name));
      return { contents: `export default require('node:fs').readFileSync(__dirname + '/${name}')` };
    });
  },
});

/** esbuild leaves regular expressions as they are, and one wide character doubles the text in memory. */
function escapeBeyondAscii(file) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

/** Builds with esbuild's `options` for Node, and gives its results. */
export async function buildCommand(options) {
  const outdir = path.join(options.absWorkingDir, 'dist/cli');
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.mkdirSync(outdir, { recursive: true });
  const [program, server, libraries] = await Promise.all([
    build({
      ...options,
      outdir,
      entryPoints: ['src/cli/program.ts'],
      entryNames: '[name]-[hash]',
      // The bundle is given the launcher's `require`.
      plugins: [...options.plugins, librariesIn('./cli'), serverBeside, wasmBeside(outdir)],
      // The launcher runs it as a plain script, which has no import().
      supported: { 'dynamic-import': false },
      banner: { js: '(function (require, __dirname) {' },
      footer: { js: '})' },
    }),
    build({
      ...options,
      outdir,
      entryPoints: { lsp: 'src/lsp/server.ts' },
      plugins: [...options.plugins, librariesIn('.'), wasmBeside(outdir)],
      supported: { 'dynamic-import': false },
    }),
    build({
      ...options,
      outdir,
      entryPoints: heavyLibraries.map((name) => ({ in: name, out: name })),
    }),
  ]);
  const bundle = Object.keys(program.metafile.outputs).find((file) => file.endsWith('.js'));
  escapeBeyondAscii(path.join(options.absWorkingDir, bundle));
  const launcher = await build({
    ...options,
    entryPoints: { cli: 'src/cli/main.ts' },
    define: { PROGRAM_BUNDLE: JSON.stringify(`cli/${path.basename(bundle)}`) },
  });
  return [program, server, libraries, launcher];
}
