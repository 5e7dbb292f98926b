// From a folder and the name of a revision to a commit, or to an error that says what to run.
import { realpath } from 'node:fs/promises';
import { UserError } from '../../util/errors';
import { foldersUpFrom } from '../../util/paths';
import type { Revision } from '../../workspace/revisions';
import { tryGit } from './run';

interface Repository {
  readonly root: string;
  readonly isShallow: boolean;
}

/**
 * A revision of the repository around `folder`. `main...` is the merge base of HEAD with `main`, as
 * in `git diff`. With no name it is the merge base with the default branch. Throws a UserError.
 */
export async function findRevision(folder: string, name?: string): Promise<Revision> {
  const repository = await repositoryAround(folder);
  const { root } = repository;
  if (name !== undefined && !/\.\.\.(?:HEAD)?$/.test(name))
    return { root, commit: await commitOf(repository, name), name };
  const branch = name?.replace(/\.\.\.(?:HEAD)?$/, '') ?? (await defaultBranch(repository));
  const commit = await mergeBase(repository, branch);
  return { root, commit, name: `the merge base with ${branch}` };
}

async function repositoryAround(folder: string): Promise<Repository> {
  const questions = ['--is-shallow-repository', '--show-toplevel'];
  const { ok, output, complaint } = await tryGit(folder, 'rev-parse', ...questions);
  if (!ok) {
    throw new UserError(
      complaint.includes('not a git repository')
        ? `${folder} is not in a git repository, so there is no revision to compare with. Run this in a clone, or run "git init" and commit first.`
        : `git cannot read the repository at ${folder}: ${complaint}`,
    );
  }
  const [shallow, top = ''] = output.split('\n');
  return { root: await spellingOf(top, folder), isShallow: shallow === 'true' };
}

/** git follows links in paths, and the caller does not. A link into the middle is a root of its own. */
async function spellingOf(top: string, folder: string): Promise<string> {
  const real = await realpath(top);
  for (const above of foldersUpFrom(folder))
    if ((await realpath(`${above}/`)) === real) return above;
  return folder;
}

async function commitOf({ root, isShallow }: Repository, name: string): Promise<string> {
  if (name === '' || /^[-^]|\0/.test(name)) throw new UserError(`"${name}" is not a revision.`);
  const found = await tryGit(root, 'rev-parse', '--verify', '--quiet', `${name}^{commit}`);
  if (found.ok) return found.output.trim();
  if (name === 'HEAD') throw new UserError('This repository has no commit yet. Commit first.');
  const advice = isShallow
    ? `This clone is shallow. ${fetchEverything}`
    : 'Check its spelling, or run "git fetch".';
  throw new UserError(`git has no revision "${name}" here. ${advice}`);
}

// A shallow clone follows one branch only, so `--unshallow` alone would not bring the others.
const fetchEverything = `Run: git fetch --unshallow --tags origin "+refs/heads/*:refs/remotes/origin/*" (in GitHub Actions, give actions/checkout "fetch-depth: 0").`;

const usualBranches = ['main', 'master', 'trunk'];

/** The remote's comes first: commits on the local branch that are not pushed yet are changes too. */
async function defaultBranch({ root, isShallow }: Repository): Promise<string> {
  const candidates = [
    ...['HEAD', ...usualBranches].map((name) => `refs/remotes/origin/${name}`),
    ...usualBranches.map((name) => `refs/heads/${name}`),
  ];
  const format = '--format=%(refname) %(symref)';
  const { output } = await tryGit(root, 'for-each-ref', format, ...candidates);
  const targets = new Map(output.split('\n').map((line) => line.split(' ') as [string, string]));
  const found = candidates.find((ref) => targets.has(ref));
  if (found) return (targets.get(found) || found).replace(/^refs\/\w+\//, '');
  await commitOf({ root, isShallow }, 'HEAD');
  throw new UserError(
    isShallow
      ? `This clone is shallow, and lacks the default branch. ${fetchEverything}`
      : 'The default branch is not known here. Name a revision, or run: git fetch origin && git remote set-head origin --auto',
  );
}

async function mergeBase(repository: Repository, branch: string): Promise<string> {
  const { root, isShallow } = repository;
  const { ok, output } = await tryGit(
    root,
    'merge-base',
    'HEAD',
    await commitOf(repository, branch),
  );
  if (ok) return output.trim();
  throw new UserError(
    isShallow
      ? `This clone is too shallow to tell where it left ${branch}. ${fetchEverything}`
      : `HEAD and ${branch} have no commit in common. Name a revision to compare with.`,
  );
}
