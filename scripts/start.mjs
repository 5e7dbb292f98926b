// Opens a folder with the extension loaded. Usage: npm start -- [FOLDER]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildBundles } from './build/bundles.mjs';
import { findProgram, root } from './editor/cache.mjs';
import { serverRunsHere, startServer } from './editor/server.mjs';

function fail(message) {
  console.error(message);
  process.exit(1);
}

const named = process.argv[2];
// npm runs scripts in the project's root, and keeps the user's own folder in INIT_CWD.
const folder = named
  ? path.resolve(process.env.INIT_CWD ?? '.', named)
  : path.join(root, 'examples');
if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  fail(`No such folder: ${folder}`);
const firstFile = named ? undefined : path.join(folder, 'api.go');

await buildBundles();

const code = findProgram('code');
if (code) {
  // On Windows `code` is a batch file, which needs a shell, which needs quotes.
  const shell = process.platform === 'win32';
  const [command, ...args] = [code, `--extensionDevelopmentPath=${root}`, folder, firstFile]
    .filter(Boolean)
    .map((word) => (shell ? `"${word}"` : word));
  process.exit(spawnSync(command, args, { shell, stdio: 'inherit' }).status ?? 1);
}
if (!serverRunsHere) fail('Install VS Code and put `code` on PATH.');

const server = await startServer();
const address = server.address(folder, { extensionDevelopmentPath: root, openFile: firstFile });
console.log(
  `\nVS Code is running with Go Struct Tags. Open this address; Ctrl+C stops it.\n\n${address}\n`,
);
await server.exited;
fail('The VS Code server stopped.');
