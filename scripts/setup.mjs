// Installs the development dependencies, unless those of package-lock.json are there already.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const read = (file) =>
  fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;

function isInstalled() {
  // npm writes this list last, so an interrupted install has none.
  const installed = read('node_modules/.package-lock.json')?.packages ?? {};
  return Object.entries(read('package-lock.json').packages).every(
    ([folder, { version, optional }]) =>
      !folder || optional || installed[folder]?.version === version,
  );
}

// A linked node_modules belongs to another checkout.
const isLinked = fs.lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !isInstalled()) {
  console.error('Installing the development dependencies. This is needed only once.');
  const flags = [
    '--include=dev --no-audit --no-fund --loglevel=error',
    // No install script is needed: we use tree-sitter-go's wasm, not its native binding.
    '--ignore-scripts',
    // npm hands its own flags down to scripts, and these must not reach the inner install.
    '--global=false --location=project --dry-run=false',
  ];
  // Standard output is kept clear, since `npm pack` prints the tarball's name there.
  const stdio = ['ignore', process.stderr, process.stderr];
  process.exitCode = spawnSync(`npm ci ${flags.join(' ')}`, { shell: true, stdio }).status ?? 1;
}
