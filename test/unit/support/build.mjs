// Runs once before the unit tests, since many of them run the built command.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '../../..');

export function setup() {
  const built =
    fs.statSync(path.join(root, 'dist/cli.js'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const source = path.join(root, 'src');
  const isStale = fs
    .readdirSync(source, { recursive: true })
    .some((name) => fs.statSync(path.join(source, name)).mtimeMs > built);
  if (isStale) execFileSync(process.execPath, ['scripts/build.mjs', '--debug'], { cwd: root });
}
