import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { resolvePath } from '../../../src/util/paths';

export interface TestRepository {
  /** Spelt as the engine spells paths. */
  readonly root: string;
  git(...args: string[]): string;
  /** Undefined deletes a file. */
  write(files: Record<string, string | undefined>): void;
  commit(files: Record<string, string | undefined>): string;
}

/** A folder that lasts as long as the test. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tags-git-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return resolvePath('', folder);
}

/** A real repository on the branch `main`, made by `git init` or by the given `git clone` arguments. */
export function testRepository(...cloneArguments: string[]): TestRepository {
  const root = temporaryFolder();
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]): string =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: root,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  function write(files: Record<string, string | undefined>): void {
    for (const [name, text] of Object.entries(files)) {
      const path = join(root, name);
      mkdirSync(dirname(path), { recursive: true });
      if (text === undefined) rmSync(path);
      else writeFileSync(path, text);
    }
  }
  if (cloneArguments.length > 0) git('clone', ...cloneArguments, '.');
  else git('init', '--initial-branch=main');
  return {
    root,
    git,
    write,
    commit(files) {
      write(files);
      git('add', '--all');
      git('commit', '--allow-empty', '--message=change');
      return git('rev-parse', 'HEAD');
    },
  };
}
