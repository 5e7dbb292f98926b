// Runs the real golangci-lint beside the built command: both must report the same names, and what we
// write must pass it. Usage: node scripts/differential/golangci.mjs VERSION_2 VERSION_1 [COUNT] [SEED]
// The first two are the programs. Version 1.64 cannot load packages with a Go newer than it knows,
// so the projects import nothing.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { cases } from '../../test/unit/config/golangci-cases.mjs';
import { layoutConfigs, randomFiles } from './golangci/layouts.mjs';

const [version2, version1, count = 150, seed = 1] = process.argv.slice(2);
const cli = path.resolve(import.meta.dirname, '../../dist/cli.js');
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'go-struct-tags-')));
const goCache = spawnSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).stdout.trim();
let projects = 0;

function project(files, { in: folder = '.', version = 2 } = {}) {
  const base = path.join(scratch, String(++projects));
  const [root, home] = [path.join(base, 'repository'), path.join(base, 'home')];
  const cwd = path.join(root, folder);
  const all = { ...files, [`${folder}/go.mod`]: 'module example.com/m\n\ngo 1.22\n' };
  for (const [name, text] of Object.entries(all)) {
    const file = name.startsWith('~') ? home + name.slice(1) : path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  const env = {
    ...process.env,
    HOME: home,
    GOCACHE: goCache,
    GOLANGCI_LINT_CACHE: `${base}/cache`,
  };
  function run(program, args, input) {
    const result = spawnSync(program, args, {
      cwd,
      env,
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (result.status !== 0 && result.status !== 1)
      throw new Error(`${program} ${args.join(' ')}: ${result.error ?? result.stderr}`);
    return result;
  }
  run('git', ['init', '--quiet', root]);
  const fromRoot = (file) => path.relative(root, path.resolve(cwd, file));
  return {
    cwd,
    run,
    fromRoot,
    ours: (args, input) => run(process.execPath, [cli, ...args.split(' ')], input),
    /** As `file:line`. */
    theirs() {
      const flags = [
        'run',
        '--allow-parallel-runners',
        '--max-same-issues=0',
        '--max-issues-per-linter=0',
      ];
      const { stdout } =
        version === 2
          ? run(version2, [
              ...flags,
              '--output.json.path=stdout',
              '--path-mode=abs',
              '--show-stats=false',
            ])
          : run(version1, [...flags, '--out-format=json']);
      const issues = JSON.parse(stdout.split('\n')[0]).Issues ?? [];
      const broken = issues.find(({ FromLinter }) => FromLinter === 'typecheck');
      if (broken) throw new Error(`The project does not compile: ${broken.Text}`);
      return issues.map(({ Pos }) => `${fromRoot(Pos.Filename)}:${Pos.Line}`);
    },
  };
}

function differ(title, found) {
  console.log(
    `  ${title}: ${found.length}${found.length > 0 ? ` (${found.slice(0, 5).join(', ')})` : ''}`,
  );
  if (found.length > 0) process.exitCode = 1;
}

function compareNames() {
  console.log(`names: ${Object.keys(cases).length} projects`);
  const different = Object.entries(cases).flatMap(([title, [files, expected, options]]) => {
    const { ours, theirs, fromRoot } = project(files, options);
    const mine = JSON.parse(ours('lint --format json ./...').stdout)
      .filter(({ code }) => code === 'name-case')
      .map(({ file, line }) => `${fromRoot(file)}:${line}`);
    const [a, b] = [theirs(), mine].map((places) => places.sort().join(' '));
    return a === expected && b === expected ? [] : `${title}: theirs [${a}], ours [${b}]`;
  });
  differ('differ', different);
}

function compareLayout(title, { config, version, leftOut, sorts = true }) {
  const { ours, theirs, run, cwd } = project(
    { '.golangci.yml': config, ...randomFiles(Number(count), Number(seed)) },
    { version },
  );
  run('gofmt', ['-w', '.']);
  const listed = (args) => ours(args).stdout.split('\n').filter(Boolean);
  console.log(`${title}: ${count} generated files, with ${theirs().length} findings at first`);
  differ(
    'left out by it, but not by fmt',
    listed('fmt --check ./...').filter((file) => leftOut?.test(file)),
  );
  ours('fmt -w ./...');
  differ('findings after fmt', theirs());
  ours('add yaml -w ./...');
  differ('findings after add', theirs());
  differ('changed by fmt after add', listed(`fmt ${sorts ? '' : '--align '}--check ./...`));
  if (!sorts) {
    ours('fmt -w ./...');
    differ('findings after add and fmt', theirs());
  }
  // Version 1's tagalign wants "-," turned into "-", which would hide the field.
  const odd = version === 1 ? '_' : '-';
  const json = `{"user_id":1,"b":{"LongName":"x","c":[]}, // note\n"${odd}":2}\n{"user_id":2}`;
  fs.mkdirSync(`${cwd}/pasted`);
  fs.writeFileSync(
    `${cwd}/pasted/a.go`,
    ours('struct --package pasted --keys db,yaml', json).stdout,
  );
  differ('findings after struct', theirs());
}

try {
  compareNames();
  for (const [title, layout] of Object.entries(layoutConfigs)) compareLayout(title, layout);
} finally {
  if (process.exitCode) console.log(`The projects are kept in ${scratch}`);
  else fs.rmSync(scratch, { recursive: true });
}
