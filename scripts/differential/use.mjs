// Runs musttag and staticcheck's SA9005, SA1014 and SA1026 beside the built command, and lists what
// each finds that the other does not. Usage: node scripts/differential/use.mjs [MODULE...]
// golangci-lint 2, which holds both, must be on PATH, and each module must compile. With no module
// it takes use/, which has one call for each mistake that staticcheck knows.
import fs from 'node:fs';
import path from 'node:path';
import { ours, run, scratchFolder } from '../../bench/programs.mjs';

const config = path.join(scratchFolder(), 'golangci.json');
fs.writeFileSync(
  config,
  JSON.stringify({
    version: '2',
    run: { tests: false, 'allow-parallel-runners': true },
    linters: {
      default: 'none',
      enable: ['musttag', 'staticcheck'],
      settings: { staticcheck: { checks: ['SA9005', 'SA1014', 'SA1026'] } },
    },
    issues: { 'max-issues-per-linter': 0, 'max-same-issues': 0, 'uniq-by-line': false },
    output: { 'path-mode': 'abs', 'show-stats': false, formats: { json: { path: 'stdout' } } },
  }),
);

function theirsIn(cwd) {
  const { stdout } = run('golangci-lint', ['run', '-c', config, './...'], { cwd, codes: [0, 1] });
  return (JSON.parse(stdout).Issues ?? []).map(({ FromLinter: tool, Pos, Text: message }) => {
    if (tool === 'typecheck') throw new Error(`${cwd} does not compile: ${message}`);
    return { tool, message, place: `${path.relative(cwd, Pos.Filename)}:${Pos.Line}` };
  });
}

/** The peers report at the call, so ours meet theirs at a related location too. */
function oursIn(cwd) {
  const { stdout } = ours(['lint', '--format', 'json', './...'], { cwd, codes: [0, 1] });
  const placeOf = ({ file, line }) => `${path.normalize(file)}:${line}`;
  const needsCall = ['non-pointer', 'unencodable'];
  return JSON.parse(stdout)
    .filter(({ file }) => !file.endsWith('_test.go'))
    .filter(({ code, related }) => related ?? needsCall.includes(code))
    .map((each) => ({ ...each, places: [each, ...(each.related ?? [])].map(placeOf) }));
}

const modules = process.argv.slice(2);
for (const folder of modules.length > 0 ? modules : [path.join(import.meta.dirname, 'use')]) {
  const cwd = fs.realpathSync(folder);
  const [theirs, own] = [theirsIn(cwd), oursIn(cwd)];
  const isOurs = ({ place }) => own.some(({ places }) => places.includes(place));
  console.log(`\n${path.basename(cwd)}`);
  for (const tool of ['musttag', 'staticcheck']) {
    const found = theirs.filter((each) => each.tool === tool);
    const only = found.filter((each) => !isOurs(each));
    console.log(`  ${tool}: ${found.length}, of which we lack ${only.length}`);
    for (const { place, message } of only) console.log(`    ${place}: ${message}`);
  }
  const only = own.filter(({ places }) => !theirs.some(({ place }) => places.includes(place)));
  console.log(`  ours: ${own.length}, of which both lack ${only.length}`);
  for (const { places, message, code } of only)
    console.log(`    ${places[0]}: ${message} (${code})`);
}
