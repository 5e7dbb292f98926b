// The files that the built command finds under ./... must be those that the real git tracks or does
// not ignore. Usage: node scripts/differential/git.mjs [COUNT] [SEED]
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const [count = 60, seed = 1] = process.argv.slice(2).map(Number);
const cli = path.resolve(import.meta.dirname, '../../dist/cli.js');
const scratch = fs.mkdtempSync(path.join(tmpdir(), 'go-struct-tags-'));

const folders = fc.array(fc.constantFrom('app', 'cmd', 'é', 'à b', 'x'.repeat(140)), {
  maxLength: 3,
});
const goFile = fc
  .tuple(folders, fc.constantFrom('a.go', 'gen.go', 'à.go'))
  .map((parts) => parts.flat().join('/'));
const pattern = fc.constantFrom(
  'app',
  '/cmd',
  'cmd/*',
  '?',
  '??/',
  '*.go',
  'gen.go',
  '**/à b',
  'à',
  '??.go',
  '!a.go',
  '!app/',
  '*',
  '!*/',
);
const rules = fc
  .array(pattern, { maxLength: 3, minLength: 1 })
  .map((lines) => `${lines.join('\n')}\n`);
const tree = fc.record({
  tracked: fc.array(goFile, { minLength: 1, maxLength: 12 }),
  untracked: fc.array(goFile, { maxLength: 12 }),
  ignoreFiles: fc.array(fc.tuple(folders, rules), { maxLength: 2 }),
  rootRules: rules,
  exclude: rules,
});

/** What to do after the commit, for each form that git's index and folder can take. */
const forms = [
  { name: 'plain' },
  { name: 'index version 3', after: ['add', '--force', '--intent-to-add', 'new.go'] },
  { name: 'index version 4', after: ['update-index', '--index-version=4'] },
  { name: 'split index', after: ['update-index', '--split-index'] },
  { name: 'SHA-256', init: ['--object-format=sha256'] },
  { name: 'worktree', after: ['worktree', 'add', '--quiet', '../linked'], folder: 'linked' },
];

function write(root, name, text = 'package p\n\ntype T struct {\n\tA int\n}\n') {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const settings = [
  'user.name=Test',
  'user.email=test@example.com',
  'core.excludesFile=',
  'core.quotePath=false',
];
const git = (cwd, ...args) => run(cwd, 'git', ...settings.flatMap((each) => ['-c', each]), ...args);
const sorted = (output) => [...new Set(output.split('\n').filter(Boolean))].sort().join('\n');

let [different, rescued] = [0, 0];
try {
  for (const [n, made] of fc.sample(tree, { numRuns: count, seed, unbiased: true }).entries()) {
    const { name, init = [], after, folder = 'main' } = forms[n % forms.length];
    const [main, root] = ['main', folder].map((each) => path.join(scratch, String(n), each));
    for (const file of made.tracked) write(main, file);
    git(main, 'init', '--quiet', ...init);
    git(main, 'add', '--all');
    git(main, 'commit', '--quiet', '--no-gpg-sign', '--message=all');
    write(main, 'new.go');
    if (after) git(main, ...after);
    for (const file of made.untracked) write(root, file);
    for (const [way, text] of [...made.ignoreFiles, [[], made.rootRules]])
      write(root, [...way, '.gitignore'].join('/'), text);
    write(main, '.git/info/exclude', made.exclude);

    const theirs = git(root, 'ls-files', '--cached', '--others', '--exclude-standard', '*.go');
    rescued +=
      git(root, 'ls-files', '--cached', '--ignored', '--exclude-standard').split('\n').length - 1;
    if (sorted(theirs) === sorted(run(root, process.execPath, cli, 'add', 'json', '-l', './...')))
      continue;
    different++;
    console.log(`  ${name} differs: ${JSON.stringify(made)}`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
console.log(
  `git: ${count} generated repositories, with ${rescued} tracked files that an ignore rule matches`,
);
console.log(`  differ: ${different}`);
process.exitCode = different > 0 ? 1 : 0;
