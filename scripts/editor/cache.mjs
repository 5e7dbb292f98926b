// Large tools that few runs need are installed on demand into .cache/, not listed in package.json.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/**
 * The folder .cache/NAME, filled by `fill` on first use. It is filled under another name and then
 * renamed, so an interrupted or concurrent run never sees half of it.
 */
export function cached(name, fill) {
  const folder = path.join(root, '.cache', name);
  if (!fs.existsSync(folder)) {
    console.log(`Installing ${name} into .cache/ (once)`);
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    const draft = fs.mkdtempSync(`${folder}.draft-`);
    try {
      fs.writeFileSync(path.join(draft, 'package.json'), '{ "private": true }\n');
      fill(draft);
      fs.renameSync(draft, folder);
    } catch (error) {
      // If the folder is there now, another run finished first.
      if (!fs.existsSync(folder)) throw error;
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return fs.realpathSync(folder);
}

export function npmInstall(folder, ...args) {
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', ['install', ...flags, ...args], {
    cwd: folder,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`npm install ${args.join(' ')} failed in ${folder}`);
}

/** The first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => endings.map((ending) => name + ending))
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
