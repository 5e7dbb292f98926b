// The command on a small file, against a Node that does nothing.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/editor/cache.mjs';
import { command, ours, run, scratchFolder } from '../programs.mjs';
import { inTurns, reportWithin, time } from '../timing.mjs';

export function measure() {
  const cwd = scratchFolder();
  fs.copyFileSync(path.join(root, 'examples/api.go'), path.join(cwd, 'api.go'));
  const bare = () => run(process.execPath, ['-e', '0']);
  const add = () => assert.match(ours(['add', 'yaml', 'api.go'], { cwd }).stdout, /yaml:"/);

  const first = Array.from({ length: 10 }, () => {
    forgetBytecode();
    return [time(add), time(bare)];
  });
  reportWithin('add', inTurns(40, add, bare), 2);
  for (const name of ['fmt', 'lint']) {
    reportWithin(
      name,
      inTurns(40, () => ours([name, 'api.go'], { cwd, codes: [0, 1] }), bare),
      2,
    );
  }
  reportWithin('add, the first run after installing', first);
}

function forgetBytecode() {
  const folder = path.join(path.dirname(command), 'cli');
  for (const name of fs.readdirSync(folder)) {
    if (name.endsWith('.cache')) fs.rmSync(path.join(folder, name));
  }
}
