import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { absentObjects, git } from './git.mjs';

export const builtCli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

const absentByClone = new Map();

/** Unpacks a revision's go.mod files and wanted Go files, and lends their folder and paths to `use`. */
export function withTree(clone, revision, isWanted, use) {
  if (!absentByClone.has(clone)) absentByClone.set(clone, absentObjects(clone));
  const pathOf = (entry) => entry.split('\t')[1];
  const isNeeded = (path) =>
    !/(^|\/)(vendor|Godeps)\//.test(path) &&
    (posix.basename(path) === 'go.mod' || (path.endsWith('.go') && isWanted(path)));
  const entries = git(clone, ['ls-tree', '-r', '-z', revision])
    .split('\0')
    .filter((entry) => entry.startsWith('100') && isNeeded(pathOf(entry)))
    .filter((entry) => !absentByClone.get(clone).has(entry.split(/\s/)[2]));

  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  try {
    const gitDir = git(clone, ['rev-parse', '--absolute-git-dir']).trim();
    // With an index of our own, nothing in the clone is written.
    const env = {
      ...process.env,
      GIT_DIR: gitDir,
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: join(folder, '.index'),
    };
    const input = entries.map((entry) => `${entry}\0`).join('');
    execFileSync('git', ['update-index', '-z', '--index-info'], { cwd: folder, env, input });
    execFileSync('git', ['checkout-index', '--all'], { cwd: folder, env });
    return use(folder, entries.map(pathOf));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function lint(cli, folder, paths) {
  const args = [cli, 'lint', '--format', 'json', ...paths];
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0 && status !== 1) throw new Error(`lint failed on ${paths.join(' ')}: ${stderr}`);
  return JSON.parse(stdout);
}
