// A real VS Code for machines with no desktop: the server inside the npm package code-server.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cached, npmInstall } from './cache.mjs';

/** The last release that runs on Node 20. It holds VS Code 1.100, the oldest that we support. */
const version = '4.100.3';
const vscodeFolder = 'node_modules/code-server/lib/vscode';

/** code-server's npm package is built for Linux and macOS only. */
export const serverRunsHere = process.platform !== 'win32';

function install(folder) {
  const ripgrep = `@vscode/ripgrep-${process.platform}-${process.arch}`;
  npmInstall(folder, `code-server@${version}`, `${ripgrep}@1.18.0`);
  const vscode = path.join(folder, vscodeFolder);
  npmInstall(vscode, '--omit=dev');
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  // Search needs ripgrep, which VS Code's own install script would fetch from outside npm.
  fs.cpSync(
    path.join(folder, 'node_modules', ripgrep, 'bin'),
    path.join(vscode, 'node_modules/@vscode/ripgrep/bin'),
    { recursive: true },
  );
}

/**
 * Node, and VS Code's own entry: that of code-server needs a native module. $CODE_SERVER names a
 * conda environment with a newer code-server, which brings the Node that it needs.
 */
function serverCommand() {
  const { CODE_SERVER: conda } = process.env;
  const entry = 'out/server-main.js';
  if (conda) return [`${conda}/bin/node`, `${conda}/share/code-server/lib/vscode/${entry}`];
  return [
    process.execPath,
    path.join(cached(`code-server-${version}`, install), vscodeFolder, entry),
  ];
}

/**
 * Starts a server on a free loopback port, behind a token, with a fresh profile that holds
 * `settings` and, if given, the extension package `vsix` and a copy of the folder `extensions`.
 */
export async function startServer({ settings = {}, vsix, extensions } = {}) {
  const [node, main] = serverCommand();
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-profile-'));
  const token = randomUUID();
  const flags = [
    `--server-data-dir=${profile}`,
    `--user-data-dir=${profile}/user`,
    `--extensions-dir=${profile}/extensions`,
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  const writeSettings = (extra) => {
    // A browser saves after a delay by default; a desktop does not.
    const all = {
      'files.autoSave': 'off',
      'git.openRepositoryInParentFolders': 'never',
      ...settings,
      ...extra,
    };
    fs.mkdirSync(`${profile}/user/User`, { recursive: true });
    fs.writeFileSync(`${profile}/user/User/settings.json`, JSON.stringify(all, null, 2));
  };
  writeSettings();
  fs.writeFileSync(`${profile}/token`, token);
  if (extensions) fs.cpSync(extensions, `${profile}/extensions`, { recursive: true });
  if (vsix) {
    execFileSync(node, [main, ...flags, '--install-extension', vsix], {
      env,
      stdio: 'pipe',
    });
  }

  flags.push('--host=127.0.0.1', '--port=0', `--connection-token-file=${profile}/token`);
  flags.push('--accept-server-license-terms', '--telemetry-level=off', '--disable-workspace-trust');
  // In a process group of its own, so that stopping it also stops its extension hosts.
  const child = spawn(node, [main, ...flags], { env, detached: true });
  const exited = once(child, 'exit');
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

  const host = `127.0.0.1:${await listeningPort(child)}`;
  return {
    exited,
    stop,
    writeSettings,
    /** The address of a window on `folder`, with VS Code's launch options `paths`, such as openFile. */
    address(folder, paths) {
      const payload = Object.entries(paths)
        .filter(([, file]) => file)
        .map(([name, file]) => [name, `vscode-remote://${host}${pathToFileURL(file).pathname}`]);
      payload.push(['skipWelcome', 'true']);
      const query = new URLSearchParams({ tkn: token, folder, payload: JSON.stringify(payload) });
      return `http://${host}/?${query}`;
    },
  };
}

function listeningPort(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const port = /listening on (\d+)\s/.exec(output)?.[1];
      if (port) resolve(port);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(`The VS Code server stopped:\n${output}`)));
  });
}
