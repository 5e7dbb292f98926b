// Runs the real gomodifytags and our drop-in with the same arguments. Each run must give the same
// output, errors and exit code, or differ as docs/gomodifytags.md says.
//
//   npm run build && node scripts/differential/gomodifytags.mjs [--runs N] [--seed N] FOLDER...
//
// Needs gomodifytags and gofmt on PATH. Each file that holds a struct gets N runs (default 4).
// Ours run in this process, and every 50th also through the built command.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { normalize, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { goFiles, loadEngine } from '../engine.mjs';
import { callsFor } from './gomodifytags/calls.mjs';
import { explainDifference } from './gomodifytags/faults.mjs';
import { seededRandom } from './random.mjs';

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '4' }, seed: { type: 'string', default: '1' } },
});
const engine = await loadEngine('compat/gomodifytags/run', 'go/file', 'go/structs');
const command = resolve(import.meta.dirname, '../../dist/cli.js');

function spawn(program, args, input) {
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { stdout, stderr, code: status };
}

const random = seededRandom(Number(values.seed));
const counts = new Map();
let runs = 0;
let failures = 0;

for (const path of folders.flatMap(goFiles)) {
  const text = readFileSync(path, 'utf8');
  const structs = engine.allStructs(engine.parseGo(text));
  if (!structs.some(({ fields }) => fields.length > 0)) continue;
  const source = { path, text, structs };

  for (const { args, input } of callsFor(source, Number(values.runs), random)) {
    const host = { read: readFileSync, readInput: () => Buffer.from(input), clean: normalize };
    const ours = (given) => engine.runGomodifytags(given, host);
    const real = (given) => spawn('gomodifytags', given, input);
    const gofmt = (code) => spawn('gofmt', [], code).stdout;
    const [expected, actual] = [real(args), ours(args)];
    let verdict = isDeepStrictEqual(expected, actual)
      ? `identical${expected.code === 0 ? '' : ' refusal'}`
      : explainDifference({ source, args, expected, ours, real, gofmt });
    if (runs++ % 50 === 0) {
      const built = spawn(process.execPath, [command, ...args], input);
      if (!isDeepStrictEqual(built, actual)) verdict = undefined;
    }
    if (verdict) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    else {
      failures++;
      console.log(`Differs: gomodifytags ${args.map((arg) => `'${arg}'`).join(' ')}`);
    }
  }
}

for (const [verdict, count] of [...counts].sort((a, b) => b[1] - a[1]))
  console.log(`${String(count).padStart(7)}  ${verdict}`);
console.log(`${runs} runs, ${failures} unexplained`);
process.exitCode = runs > 0 && failures === 0 ? 0 : 1;
