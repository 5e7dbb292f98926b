// Runs `breaking` on each of a repository's last commits, against the commit before it.
//
//   node scripts/history/replay.mjs REPOSITORY [COUNT | COMMIT...]
//
// It works in a clone of its own, and prints each finding and the share of commits that draw one.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadEngine } from '../engine.mjs';

const [repository, ...asked] = process.argv.slice(2);
const engine = await loadEngine('breaking/changes', 'node/git/baseline', 'workspace/loading');
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-')));
const git = (...args) =>
  execFileSync('git', args, {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  }).trim();
git('clone', '--shared', '--no-checkout', path.resolve(repository), '.');
git('sparse-checkout', 'set', '--no-cone', '*.go', 'go.mod', 'go.work');

const [count = '300'] = asked;
const commits = /^\d{1,4}$/.test(count)
  ? git('rev-list', '--first-parent', '--min-parents=1', `-${count}`, 'HEAD').split('\n')
  : asked;
const counts = { commits: commits.length, 'that change Go': 0, 'with a finding': 0, findings: 0 };
for (const commit of commits) {
  if (!git('diff', '--name-only', '--no-renames', `${commit}^`, commit, '--', '*.go')) continue;
  counts['that change Go']++;
  git('checkout', '--force', '--detach', commit);
  const { findRevision, openBaseline } = engine.nodeGit(engine.nodeMachine());
  const baseline = await openBaseline(await findRevision(root, 'HEAD^'));
  const workspace = engine.newWorkspace();
  const lines = [];
  for (const { path: file } of (await workspace.treeAt(root)).files) {
    const context = workspace.contextOf(file, engine.defaultOptions);
    const changes = await engine.untilLoaded(() =>
      [...engine.wireChangesIn(context, baseline)].flat(),
    );
    for (const change of changes.filter(engine.isBreaking))
      lines.push([
        path.relative(root, file),
        change.severity,
        change.code,
        engine.messageOf(change),
      ]);
  }
  for (const line of lines) console.log([commit.slice(0, 10), ...line].join('\t'));
  counts['with a finding'] += Math.sign(lines.length);
  counts.findings += lines.length;
}
fs.rmSync(root, { recursive: true });
console.log(JSON.stringify(counts));
