// Lets scripts call the engine's inner modules, which the library does not export.
import { build } from 'esbuild';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

const always = [
  'config/options',
  'go/parser',
  'node/file-system',
  'node/machine',
  'workspace/standalone',
  'workspace/workspace',
];

/**
 * Bundles modules of src/, such as 'go/file', starts the parser, and gives all their exports. It adds
 * `newWorkspace()` over the disk, and `openFile(path)` for a context from one that all calls share.
 */
export async function loadEngine(...modules) {
  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  const outfile = join(folder, 'engine.mjs');
  const contents = [...new Set([...always, ...modules])]
    .map((name) => `export * from './${name}';`)
    .join('\n');
  try {
    await build({
      stdin: { contents, resolveDir: src },
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      format: 'esm',
      mainFields: ['module', 'main'],
      banner: {
        js: `const require = (await import('node:module')).createRequire(import.meta.url);`,
      },
      loader: { '.wasm': 'binary' },
    });
    const engine = await import(pathToFileURL(outfile).href);
    await engine.startParser();
    const newWorkspace = () =>
      new engine.Workspace({ fileSystem: engine.nodeFileSystem, machine: engine.nodeMachine() });
    const workspace = newWorkspace();
    function openFile(path, options = engine.defaultOptions) {
      workspace.trim();
      return workspace.contextOf(resolve(path), options);
    }
    return { ...engine, newWorkspace, workspace, openFile };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The Go files under a folder, without those in testdata, which need not be valid Go. */
export function goFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'testdata' ? [] : goFiles(path);
    return entry.isFile() && entry.name.endsWith('.go') ? [path] : [];
  });
}
