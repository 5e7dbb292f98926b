// Checking a module in CI: fmt --check against tagalign, and lint against go vet.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ours, peer, run, scratchFolder } from '../programs.mjs';
import { inTurns, reportFaster } from '../timing.mjs';

/** So that the linters have something to find. */
const mistakes = `package gitlab

type Mistaken struct {
	Name   string \`json:"name"\`
	Title  string \`json:"name"\`
	Size   int    \`json:size\`
	hidden bool   \`json:"hidden"\`
}
`;

const tagalignStyle = { version: '2', linters: { enable: ['tagalign'] } };

export function measure(corpora) {
  const [go, tagalign] = [peer('go'), peer('tagalign')];
  const cwd = corpora.gitlabModule();
  fs.writeFileSync(path.join(cwd, '.golangci.json'), JSON.stringify(tagalignStyle));

  const placesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();
  const [file, line] = [/\w+\.go/g, /\w+\.go:\d+(?=:\d)/g];
  compare(
    'fmt --check against tagalign',
    () => placesIn(ours(['fmt', '--check', './...'], { cwd, codes: [1] }).stdout, file),
    (env) => placesIn(run(tagalign, ['-sort', './...'], { cwd, env, codes: [3] }).stderr, file),
    (ourFiles, theirFiles) => assert.deepEqual(ourFiles, theirFiles, 'Other files were reported.'),
  );

  fs.writeFileSync(path.join(cwd, 'mistaken.go'), mistakes);
  compare(
    'lint against go vet -structtag',
    () => placesIn(ours(['lint', './...'], { cwd, codes: [1] }).stdout, line),
    (env) =>
      placesIn(run(go, ['vet', '-structtag', './...'], { cwd, env, codes: [1] }).stderr, line),
    (ourLines, theirLines) => {
      const missed = theirLines.filter((place) => !ourLines.includes(place));
      assert.ok(theirLines.length >= 3, 'go vet did not find the planted mistakes.');
      assert.ok(missed.length === 0, `We did not report ${missed.join(', ')}.`);
    },
  );
}

function compare(label, runOurs, runTheirs, checkSame) {
  let env;
  const cold = inTurns(2, runOurs, () => runTheirs((env = { GOCACHE: scratchFolder() })));
  checkSame(runOurs(), runTheirs(env));
  reportFaster(`${label}, cold Go cache`, cold, 3);
  reportFaster(
    `${label}, warm Go cache`,
    inTurns(5, runOurs, () => runTheirs(env)),
  );
}
