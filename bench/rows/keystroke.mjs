// Lenses and findings after one keystroke, against one tree-sitter parse of the whole file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { engine, lensesAndFindings, typing } from '../engine.mjs';
import { reportFaster, time } from '../timing.mjs';

export function measure(corpora) {
  compare('projects.go', fs.readFileSync(corpora.projects(), 'utf8'), 200);
  compare('1 MB', corpora.megabyte(), 40);
}

function compare(label, original, rounds) {
  const versions = typing(original);
  let known = lensesAndFindings(original);
  const pairs = [];
  for (let round = -200; round < rounds; round++) {
    const text = versions.next().value;
    const ours = time(() => (known = lensesAndFindings(text, known)));
    // The first rounds warm V8 up, for the parser too.
    if (round < -10) continue;
    const whole = time(() => engine.withTree(text, () => {}));
    if (round >= 0) pairs.push([ours, whole]);
  }
  const shown = ({ lenses, findings }) => JSON.stringify([lenses, findings]);
  assert.ok(known.lenses.length > 0, 'There are no lenses.');
  assert.ok(
    shown(known) === shown(lensesAndFindings(known.file.text)),
    'A fresh look at the last version gives other results.',
  );
  reportFaster(label, pairs, 10);
}
