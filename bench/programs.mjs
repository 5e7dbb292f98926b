// Our command, the peers, and a place to run them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cached, findProgram, root } from '../scripts/editor/cache.mjs';

const peers = {
  gomodifytags: 'github.com/fatih/gomodifytags@v1.17.0',
  'golangci-lint': 'github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.12.2',
  tagalign: 'github.com/4meepo/tagalign/cmd/tagalign@v1.4.3',
};

/** The peer on PATH, or else one that Go installs into .cache/. */
export function peer(name) {
  const found = findProgram(name);
  if (found) return found;
  if (!findProgram('go')) throw new Error(`This needs Go on PATH, to run or install ${name}.`);
  const install = (GOBIN) => run('go', ['install', peers[name]], { env: { GOBIN } });
  return path.join(cached(name, install), name);
}

/** Runs a program to its end, and throws unless its exit code is among `codes`. */
export function run(program, args, { codes = [0], env, ...options } = {}) {
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: env && { ...process.env, ...env },
    ...options,
  });
  if (codes.includes(result.status)) return result;
  const cause = result.error?.message ?? result.stderr.slice(0, 2000);
  throw new Error(`${path.basename(program)} ${args.join(' ')} failed: ${cause}`);
}

export const command = path.join(root, 'dist/cli.js');

export const ours = (args, options) => run(process.execPath, [command, ...args], options);

/** A folder that goes when the benchmark ends. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tags-')));
  scratch.push(folder);
  return folder;
}

const scratch = [];
process.on('exit', () =>
  scratch.forEach((each) => fs.rmSync(each, { recursive: true, force: true })),
);
