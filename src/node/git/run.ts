// The one place that starts git. A repository may come from a stranger, and its config can name
// programs: a file monitor, filters, a transport. So we use only commands that never look inside a
// file of the working tree, which is when filters run, and we turn the monitor and all transports off.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { dirname } from 'node:path';
import { UserError } from '../../util/errors';

export function startGit(folder: string, args: readonly string[]): ChildProcessWithoutNullStreams {
  const env = {
    ...process.env,
    // A hook sets these for the top of its own repository, and we may be elsewhere.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_LITERAL_PATHSPECS: undefined,
    GIT_OPTIONAL_LOCKS: '0',
    // A partial clone would fetch what it lacks. The second line stops gits too old for the first.
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: 'none',
    LC_ALL: 'C',
  };
  // Windows looks for a program in the current folder first, which must not be the repository.
  const cwd = dirname(process.execPath);
  const options = ['-C', `${folder}/`, '-c', 'core.fsmonitor='];
  return spawn('git', [...options, ...args], { cwd, env, windowsHide: true });
}

export interface GitResult {
  readonly ok: boolean;
  readonly output: string;
  /** What git said went wrong. */
  readonly complaint: string;
}

/** Throws only if git cannot be started. */
export function tryGit(folder: string, ...args: string[]): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const git = startGit(folder, args);
    let output = '';
    let errors = '';
    git.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    git.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
    git.on('error', (error) => reject(cannotStart(error)));
    git.on('close', (code) => resolve({ ok: code === 0, output, complaint: complaintIn(errors) }));
  });
}

/** The records that a command prints with `-z`. */
export async function gitRecords(folder: string, ...args: string[]): Promise<string[]> {
  const { ok, output, complaint } = await tryGit(folder, ...args);
  if (!ok) throw new UserError(`git ${args[0]} failed in ${folder}: ${complaint}`);
  return output.split('\0').slice(0, -1);
}

export function complaintIn(errors: string): string {
  return errors
    .replace(/^(?:fatal|error|warning): /gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function cannotStart(error: NodeJS.ErrnoException): UserError {
  return new UserError(
    error.code === 'ENOENT'
      ? 'Comparing with a revision needs git, which is not on PATH. Install git, and try again.'
      : `git cannot be started: ${error.message}.`,
  );
}
