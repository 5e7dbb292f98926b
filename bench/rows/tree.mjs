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

  let folders;
  const pairs = Array.from({ length: 3 }, () => {
    folders = [copy(), copy()];
    return [
      time(() => ours(['add', 'yaml', '--generated', '-w', '.'], { cwd: folders[0] })),
      // 123: gomodifytags refused a file.
      time(() =>
        run('xargs', xargs, { cwd: folders[1], input: names.join('\0'), codes: [0, 123] }),
      ),
    ];
  });

  const [before, byUs, byThem] = [source, ...folders].map((folder) =>
    names.flatMap((name) =>
      fieldsWithKey(fs.readFileSync(path.join(folder, name), 'utf8'), 'yaml'),
    ),
  );
  const gained = (after) => after.filter(Boolean).length - before.filter(Boolean).length;
  const differing = byUs.filter((has, i) => has !== byThem[i]).length;
  // We leave out funcs, chans, and structs whose type must stay identical to another file's.
  assert.ok(differing < 0.05 * gained(byThem), `${differing} fields were treated differently.`);
  reportFaster(`add yaml -w, ${names.length} files`, pairs, 10);
  report('fields tagged', `${gained(byUs)} by us, ${gained(byThem)} by gomodifytags`);
}
