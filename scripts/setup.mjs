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
  // No install script is needed: we use tree-sitter-go's wasm, not its native binding.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
