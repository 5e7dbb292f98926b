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

  function commit(text) {
    fs.writeFileSync(file, text);
    git('commit', '--all', '--message=change');
  }

  /** Each round gets a commit of its own, as in CI, so that Go's cache holds all but that one. */
  let round = 0;
  const tag = 'json:"default_branch"';
  function rename() {
    commit(original.replace(tag, `json:"branch_${round++}"`));
  }
  /** How much this harms depends on who uses the struct, so the module's calls are followed. */
  function removeField() {
    commit(original.replace(tag, `${tag}\`\n\tBranch string \`json:"branch_${round++}"`));
    commit(`${original}\n// ${round}\n`);
  }

  function compare(label, change, runTheirs, target) {
    const pairs = Array.from({ length: 4 }, () => {
      change();
      return inTurns(1, runOurs, runTheirs)[0];
    });
    reportFaster(label, pairs.slice(1), target);
  }
  function runOurs() {
    const { stdout } = ours(['breaking', '--against', 'HEAD^'], { cwd, codes: [1] });
    assert.match(stdout, /^projects\.go:.* "branch_\d+".*\n$/);
  }

  const taglock = findProgram('taglock');
  if (taglock) {
    const args = ['compare', '--base', 'HEAD^', '--head', 'HEAD', './...'];
    const runTaglock = () =>
      assert.match(run(taglock, args, { cwd, codes: [0, 1] }).stdout, /branch_/);
    compare('a new name, taglock compare', rename, runTaglock, 8);
    compare('a field that goes, taglock compare', removeField, runTaglock, 8);
  } else console.log('  taglock is not on PATH, so it was not measured.');
  compare(
    'a new name, go vet -structtag on both revisions, warm Go cache',
    rename,
    () => {
      for (const revision of ['HEAD^', '-']) {
        git('checkout', revision);
        run(go, ['vet', '-structtag', './...'], { cwd });
      }
    },
    taglock ? undefined : 8,
  );
}
