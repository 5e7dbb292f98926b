// Compares our drop-in with the real motion, byte for byte. Needs motion on PATH, and a build.
// Usage: node scripts/differential/motion.mjs [--calls PER_FILE] FOLDER...
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { goFiles, loadEngine } from '../engine.mjs';

const { values, positionals: folders } = parseArgs({
  options: { calls: { type: 'string', default: '12' } },
  allowPositionals: true,
});
const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const { runMotion } = await loadEngine('compat/motion/run');
/** One call in so many also goes through the built command. */
const builtEvery = 200;

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
const pick = (list) => list[random(list.length)];

const files = {
  read: (path) => readFileSync(path, 'utf8'),
  list: (folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.go'))
      .map((name) => join(folder, name))
      .sort(),
};

function spawn(program, args) {
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { stdout, stderr, code: status };
}

/** Half of the offsets lie at the edges of functions and comments, where answers change. */
function* callsFor(path) {
  const bytes = readFileSync(path, 'latin1');
  const edges = Array.from(
    bytes.matchAll(/\bfunc\b|\}|\/[/*]|\*\/|(?<=\/\/.*)$/gm),
    ({ index }) => index,
  );
  const format = () => pick([[], ['-format', 'json'], ['--format=vim'], ['-format', 'vim']]);
  const include = pick(['func,type', 'type,func', 'type,var,func']);
  yield ['-mode', 'decls', '-file', path, '-include', include, ...format()];
  for (let i = 1; i < Number(values.calls); i++) {
    const offset = i % 2 && edges.length ? pick(edges) + random(5) - 2 : random(bytes.length + 3);
    yield [
      ...['-file', path, '-offset', String(offset)],
      ...['-mode', pick(['enclosing', 'enclosing', 'next', 'prev', 'comment'])],
      ...pick([[], [], [], ['-shift', '1'], ['-shift', String(random(8) - 1)]]),
      ...pick([[], ['-parse-comments']]),
      ...format(),
    ];
  }
}

function wrongCalls(path) {
  const calls = [
    '-mode nope',
    '-mode= ',
    '-mode next -format xml',
    '-mode decls',
    '-mode decls -include func,func',
    '-mode next -offset -5',
    '-mode next -offset 0x10',
    '-mode next -offset x',
    '-mode next -nope',
    '-mode next -shift',
    '-mode next -parse-comments=2',
    '-mode next -file=',
  ];
  return calls.map((call) => ['-file', path, ...call.trim().split(' ')]);
}

/** motion takes a folder's files in a random order. */
function byFile({ stdout, ...rest }) {
  const decls = JSON.parse(stdout || '{}').decls ?? [];
  return {
    ...rest,
    stdout: JSON.stringify(decls.toSorted((a, b) => a.filename.localeCompare(b.filename))),
  };
}

/** The usage that follows a flag error is in our own words. */
const firstErrorLine = (result) => ({ ...result, stderr: result.stderr.split('\n')[0] });

const counts = {
  identical: 0,
  different: 0,
  'motion crashes': 0,
  'motion refuses the file': 0,
  '//line directives': 0,
  'also through the built command': 0,
};

function compare(args, normal = firstErrorLine) {
  const theirs = spawn('motion', args);
  const ours = [runMotion(args, files)];
  if (theirs.stderr.startsWith('panic')) return counts['motion crashes']++;
  if (/^.*\.go:\d+:\d+: /.test(theirs.stderr)) return counts['motion refuses the file']++;
  if (random(builtEvery) === 0) {
    ours.push(spawn(process.execPath, [cli, ...args]));
    counts['also through the built command']++;
  }
  const expected = JSON.stringify(normal(theirs));
  const actual = ours
    .map((result) => JSON.stringify(normal(result)))
    .find((each) => each !== expected);
  if (actual === undefined) return counts.identical++;
  if (counts.different++ >= 20) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const near = (text) => text.slice(Math.max(0, at - 100), at + 100);
  console.log(`${args.join(' ')}\n  motion: ${near(expected)}\n  ours:   ${near(actual)}`);
}

const all = folders.flatMap(goFiles);
if (all.length === 0) throw new Error('Name a folder that holds Go files.');
const redirected = all.filter((path) => /^\/\/line .*:\d|\/\*line .*:\d/m.test(files.read(path)));
counts['//line directives'] = redirected.length;
const paths = all.filter((path) => !redirected.includes(path));
for (const path of paths) for (const args of callsFor(path)) compare(args);
for (const args of wrongCalls(paths[0])) compare(args);
for (const folder of new Set(paths.map(dirname))) {
  if (redirected.some((path) => dirname(path) === folder)) continue;
  compare(['-mode', 'decls', '-dir', folder, '-include', 'func,type'], byFile);
}
console.log(`${paths.length} files`, counts);
process.exitCode = counts.different > 0 ? 1 : 0;
