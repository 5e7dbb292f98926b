// Rewriting a whole tree: one process of ours, against gomodifytags for each file on all cores.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { goFiles } from '../../scripts/engine.mjs';
import { fieldsWithKey } from '../engine.mjs';
import { ours, peer, run, scratchFolder } from '../programs.mjs';
import { report, reportFaster, time } from '../timing.mjs';

export function measure(corpora) {
  const flags = ['-all', '-add-tags', 'yaml', '-skip-unexported', '-w', '-quiet', '-file'];
  const xargs = ['-0', '-n1', `-P${os.availableParallelism()}`, peer('gomodifytags'), ...flags];
  const source = corpora.everyday();
  const names = goFiles(source).map((file) => path.relative(source, file));
  const copy = () => {
    const folder = scratchFolder();
    for (const name of names) fs.cpSync(path.join(source, name), path.join(folder, name));
    return folder;
  };

  let folders, notes;
  const pairs = Array.from({ length: 3 }, () => {
    folders = [copy(), copy()];
    return [
      time(
        () => (notes = ours(['add', 'yaml', '--generated', '-w', '.'], { cwd: folders[0] }).stderr),
      ),
      // 123: gomodifytags refused a file.
      time(() =>
        run('xargs', xargs, { cwd: folders[1], input: names.join('\0'), codes: [0, 123] }),
      ),
    ];
  });

  reportFaster(`add yaml -w, ${names.length} files`, pairs, 5);
  checkSame(names, folders, notes);
}

/** We leave out funcs and chans, and say where we skip a struct that has a twin in another file. */
function checkSame(names, folders, notes) {
  const totals = [0, 0];
  let unexplained = 0;
  for (const name of names) {
    const [byUs, byThem] = folders.map((folder) =>
      fieldsWithKey(fs.readFileSync(path.join(folder, name), 'utf8'), 'yaml'),
    );
    [byUs, byThem].forEach((fields, side) => (totals[side] += fields.filter(Boolean).length));
    if (!notes.includes(`${name}:`))
      unexplained += byUs.filter((has, i) => has !== byThem[i]).length;
  }
  report(
    'fields with the key',
    `${totals[0]} after us, ${totals[1]} after gomodifytags; ${unexplained} differ in files without a note`,
  );
  assert.ok(unexplained < 0.01 * totals[1], 'Other fields got the key.');
}
