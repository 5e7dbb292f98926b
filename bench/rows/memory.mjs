// The command's peak on a large tree and on huge files, and whether long editing makes memory grow.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { goFiles } from '../../scripts/engine.mjs';
import { lensesAndFindings, typing } from '../engine.mjs';
import { command, run, scratchFolder } from '../programs.mjs';
import { report, rounded, time } from '../timing.mjs';

const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;

export async function measure(corpora) {
  const scale = ['--generated', '--check', corpora.scale()];
  peak('add over the scale corpus', ['add', 'yaml', ...scale], 500, { runs: 3 });
  peak('fmt over the scale corpus', ['fmt', ...scale], 500, { runs: 3 });

  const large = written('large.go', structs(85_000));
  peak('add, 85,000 structs', ['add', 'yaml', '--check', large], 300);
  peak('fmt, 85,000 structs', ['fmt', '--check', large], 300);
  peak('lint, 85,000 structs', ['lint', large], 300);
  const tooLarge = written('too-large.go', structs(330_000));
  peak('refusing 330,000 structs', ['add', 'yaml', '--check', tooLarge], 2000, {
    refusal: /more fields than the limit/,
  });
  peak('struct, 31 MB of JSON', ['struct', written('records.json', records(345_000))], 2000);

  const versions = typing(fs.readFileSync(corpora.projects(), 'utf8'));
  let known;
  await growth('10,000 edits', 10_000, () => {
    known = lensesAndFindings(versions.next().value, known);
  });

  const paths = goFiles(corpora.everyday());
  await growth('opening and closing 1,000 files', 1000, () => {
    lensesAndFindings(fs.readFileSync(paths.pop(), 'utf8'));
  });
}

const printPeak = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** The peak depends on when V8 collects, so the worst of the `runs` counts. */
function peak(label, args, target, { runs = 1, refusal } = {}) {
  function once() {
    const all = ['--import', printPeak, command, ...args];
    const { stderr } = run(process.execPath, all, { codes: refusal ? [2] : [0, 1] });
    if (refusal) assert.match(stderr, refusal);
    return 1024 * Number(/\d+\n$/.exec(stderr));
  }
  let bytes;
  const ms = time(() => (bytes = Math.max(...Array.from({ length: runs }, once)))) / runs;
  const figures = `${megabytes(bytes)} at the peak, in ${rounded(ms / 1000)} s`;
  report(label, figures, `under ${target} MB`, bytes > 0 && bytes < target * 1e6);
}

function written(name, text) {
  const file = path.join(scratchFolder(), name);
  fs.writeFileSync(file, text);
  return file;
}

/** Some 92 bytes each. */
function structs(count) {
  const fields = '\tID int `json:"id"`\n\tName string `json:"name"`\n\tAt bool `json:"at"`\n';
  const all = Array.from({ length: count }, (_, i) => `type T${i} struct {\n${fields}}\n`);
  return `package p\n\n${all.join('\n')}`;
}

function records(count) {
  const record = (id) => ({
    id,
    name: `user number ${id}`,
    active: id % 2 === 0,
    tags: ['a', 'b'],
    score: id / 8,
  });
  return JSON.stringify(Array.from({ length: count }, (_, id) => record(id)));
}

async function growth(label, count, step) {
  // The first steps compile code and fill the tables of keys.
  for (let i = 0; i < count / 5; i++) step();
  const before = await held();
  for (let i = 0; i < count; i++) step();
  const after = await held();
  report(
    label,
    `${megabytes(before)} before, ${megabytes(after)} after`,
    'within 2 MB',
    after - before < 2e6,
  );
}

/** `external` holds the wasm memory. */
async function held() {
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await setTimeout(10);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
