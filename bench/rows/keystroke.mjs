// Lenses and findings after one keystroke, against one tree-sitter parse of the whole file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { engine, lensesAndFindings, taggedStructs, typing } from '../engine.mjs';
import { reportFaster, time } from '../timing.mjs';

export function measure(corpora) {
  const files = {
    'projects.go': fs.readFileSync(corpora.projects(), 'utf8'),
    '1 MB': corpora.megabyte(),
  };
  for (const [name, text] of Object.entries(files)) {
    const structs = taggedStructs(text).sort((a, b) => b.fields.length - a.fields.length);
    const rounds = text.length < 500_000 ? 4 * structs.length : 40;
    compare(`${name}, over its structs`, text, structs, rounds, 10);
    compare(
      `${name}, in the largest, of ${structs[0].fields.length} fields`,
      text,
      [structs[0]],
      30,
      15,
    );
  }
}

function compare(label, original, structs, rounds, target) {
  const versions = typing(original, structs);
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
  reportFaster(label, pairs, target);
}
