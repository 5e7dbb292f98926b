// The command's peak on a large tree, and whether long editing makes memory grow.
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { goFiles } from '../../scripts/engine.mjs';
import { lensesAndFindings, typing } from '../engine.mjs';
import { command, run } from '../programs.mjs';
import { report, rounded, time } from '../timing.mjs';

const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;

export async function measure(corpora) {
  peak(corpora.scale(), ['add', 'yaml', '--generated', '--check']);
  peak(corpora.scale(), ['fmt', '--generated', '--check']);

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

function peak(folder, args) {
  const all = ['--import', printPeak, command, ...args, folder];
  const once = () =>
    1024 * Number(/\d+\n$/.exec(run(process.execPath, all, { codes: [0, 1] }).stderr));
  // The peak depends on when V8 collects, so the worst of several runs counts.
  const runs = 3;
  let bytes;
  const ms = time(() => (bytes = Math.max(...Array.from({ length: runs }, once)))) / runs;
  const figures = `${megabytes(bytes)} at the peak, in ${rounded(ms / 1000)} s`;
  report(`${args[0]} over the scale corpus`, figures, 'under 500 MB', bytes > 0 && bytes < 500e6);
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
