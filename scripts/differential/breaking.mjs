// Compares `breaking` with what encoding/json and yaml.v3 really do with generated pairs of structs.
//
//   node scripts/differential/breaking.mjs [SEED] [COUNT] [--store]
//
// With --store, the encoders' answers become those that `npm test` holds us to.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileWith, generatePairs } from './breaking/pairs.mjs';

const root = path.join(import.meta.dirname, '../..');
const [seed = 1, count = 2000] = process.argv
  .slice(2)
  .filter((each) => each !== '--store')
  .map(Number);
const pairs = generatePairs(seed, count);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-'));
const write = (name, text) => {
  fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
  fs.writeFileSync(path.join(scratch, name), text);
};
const version = (side, packageName) =>
  fileWith(packageName, pairs.map((pair) => pair[side]).join(''));

fs.cpSync(path.join(import.meta.dirname, 'breaking'), path.join(scratch, 'go'), {
  recursive: true,
});
for (const side of ['before', 'after']) write(`go/${side}/types.go`, version(side, side));
const listed = pairs.map(
  ({ name, key }) =>
    `{"${key}", reflect.TypeFor[before.${name}](), reflect.TypeFor[after.${name}]()},`,
);
write(
  'go/pairs.go',
  `package main\nimport ("reflect"; "breaking/before"; "breaking/after")\nfunc init() { pairs = []pair{\n${listed.join('\n')}\n} }\n`,
);
const verdicts = execFileSync('go', ['run', '.'], {
  cwd: path.join(scratch, 'go'),
  encoding: 'utf8',
});

const cwd = path.join(scratch, 'repository');
write('repository/go.mod', 'module m\n\ngo 1.24\n\nrequire gopkg.in/yaml.v3 v3.0.1\n');
write('repository/types.go', version('before', 'p'));
const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'before']])
  execFileSync('git', args, { cwd, stdio: 'ignore' });
write('repository/types.go', version('after', 'p'));
const command = [path.join(root, 'dist/cli.js'), 'breaking', '--against=HEAD', '--format=json'];
const { stdout } = spawnSync(process.execPath, command, {
  cwd,
  encoding: 'utf8',
  maxBuffer: Infinity,
});
const messages = JSON.parse(stdout).map(({ message }) => message);
fs.rmSync(scratch, { recursive: true });

const counts = {};
pairs.forEach(({ name, before, after }, at) => {
  const own = messages.filter((message) => new RegExp(`^${name}\\D`).test(message));
  const real = { L: 'lost or refused', S: 'same bytes', D: 'other bytes' }[verdicts[at]];
  const outcome = `${real}, ${own.length > 0 ? 'reported' : 'silent'}`;
  counts[outcome] = (counts[outcome] ?? 0) + 1;
  if (outcome !== 'lost or refused, silent' && outcome !== 'same bytes, reported') return;
  console.log(`${outcome}:\n${before}${after}${own.join('\n')}\n`);
  process.exitCode = 1;
});
console.log(counts);
if (process.argv.includes('--store')) {
  const stored = `${JSON.stringify({ seed, verdicts }, null, 2)}\n`;
  fs.writeFileSync(path.join(root, 'test/unit/breaking/encoders.json'), stored);
}
