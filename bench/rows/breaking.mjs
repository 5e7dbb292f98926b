// `breaking` on one commit of a real module, against go vet on both revisions, and against taglock
// if that is on PATH.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../scripts/editor/cache.mjs';
import { ours, peer, run, scratchFolder } from '../programs.mjs';
import { inTurns, reportFaster } from '../timing.mjs';

export function measure(corpora) {
  const [go, cwd] = [peer('go'), scratchFolder()];
  fs.cpSync(corpora.gitlab(), cwd, { recursive: true });
  // Each example has a main function of its own, so their folder does not compile.
  fs.rmSync(path.join(cwd, 'examples'), { recursive: true, force: true });
  run(go, ['mod', 'tidy'], { cwd });
  const identity = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com'];
  const git = (...args) => run('git', [...identity, ...args], { cwd });
  git('init');
  git('add', '.');
  git('commit', '--message=first');
  const file = path.join(cwd, 'projects.go');
  const original = fs.readFileSync(file, 'utf8');

  /** Each round gets a commit of its own, as in CI, so that Go's cache holds all but that one. */
  let round = 0;
  function commit() {
    fs.writeFileSync(file, original.replace('json:"default_branch"', `json:"branch_${round++}"`));
    git('commit', '--all', '--message=rename');
  }
  function compare(label, runTheirs, target) {
    const pairs = Array.from({ length: 4 }, () => {
      commit();
      return inTurns(1, runOurs, runTheirs)[0];
    });
    reportFaster(label, pairs.slice(1), target);
  }
  function runOurs() {
    const { stdout } = ours(['breaking', '--against', 'HEAD^'], { cwd, codes: [1] });
    assert.match(stdout, /^projects\.go:.* is now "branch_\d+".*\n$/);
  }

  const taglock = findProgram('taglock');
  if (taglock) {
    const args = ['compare', '--base', 'HEAD^', '--head', 'HEAD', './...'];
    const runTaglock = () =>
      assert.match(run(taglock, args, { cwd, codes: [0, 1] }).stdout, /branch_/);
    compare('taglock compare', runTaglock, 8);
  } else console.log('  taglock is not on PATH, so it was not measured.');
  compare(
    'go vet -structtag on both revisions, warm Go cache',
    () => {
      for (const revision of ['HEAD^', '-']) {
        git('checkout', revision);
        run(go, ['vet', '-structtag', './...'], { cwd });
      }
    },
    taglock ? undefined : 8,
  );
}
