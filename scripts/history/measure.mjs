// Runs `lint` on the commit before each fix in commits.tsv, and counts the faults that it reports.
//   node scripts/history/measure.mjs [--all] [--set tuning|held-out] [--cli FILE] CLONES
// CLONES is the path of each project's clone, with {owner} and {name}: '/src/{owner}/{name}'.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { diffs, retagged } from './diffs.mjs';
import { absentObjects, git } from './git.mjs';

/** The kinds that show in the code alone. docs/measurements.md explains them all. */
const findable = new Set(
  'syntax option mistyped-key wrong-key mistyped-name copied-name not-inlined unexported use'.split(
    ' ',
  ),
);

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    set: { type: 'string' },
    cli: { type: 'string', default: fileURLToPath(new URL('../../dist/cli.js', import.meta.url)) },
  },
});
const [clones] = positionals;
if (!clones)
  throw new Error(
    'usage: node scripts/history/measure.mjs [--all] [--set SET] [--cli FILE] CLONES',
  );

const [, ...rows] = readFileSync(new URL('commits.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const totals = new Map();
const absentByClone = new Map();
for (const [set, project, commit, kind] of rows.map((row) => row.split('\t'))) {
  if ((flags.set && set !== flags.set) || (!flags.all && !findable.has(kind))) continue;
  const [owner, name] = project.split('/');
  const clone = clones.replaceAll('{owner}', owner).replaceAll('{name}', name);
  const codes = codesThatFind(clone, commit, findable.has(kind));
  console.log([set, project, commit, kind, codes.join() || 'MISSED'].join('\t'));
  for (const group of [
    `${set}, ${findable.has(kind) ? 'findable' : 'others'}`,
    `${set}: ${kind}`,
  ]) {
    const [found, all] = totals.get(group) ?? [0, 0];
    totals.set(group, [found + Math.sign(codes.length), all + 1]);
  }
}
for (const [group, [found, all]] of [...totals].sort())
  console.log(`${group}: ${found} of ${all} (${Math.round((100 * found) / all)}%)`);

/** A finding counts if it stands on a field whose tag the commit changed, or names it, and the commit ends it. */
function codesThatFind(clone, commit, wholeTree) {
  const id = git(clone, ['rev-parse', commit]).trim();
  const { fields } = retagged(diffs(clone, [id], ['--patch', '--unified=0'])[0].lines);
  const files = [...new Set(fields.map(({ file }) => file))];
  const before = lintAt(clone, `${id}^`, files, wholeTree);
  const onFields = before.filter(({ file, line, message }) =>
    fields.some(
      (each) =>
        file.endsWith(each.file) &&
        (line === each.line ||
          message.split(/\W+/).includes(/\w*/.exec(each.field)[0] || undefined)),
    ),
  );
  if (onFields.length === 0) return [];
  const after = lintAt(clone, id, files, wholeTree);
  const count = (findings, { code, message }) =>
    findings.filter((each) => each.code === code && each.message === message).length;
  const ended = onFields.filter((finding) => count(after, finding) < count(before, finding));
  return [...new Set(ended.map(({ code }) => code))];
}

/** Without `wholeTree` only the packages of the files are unpacked, which takes a fraction of the time. */
function lintAt(clone, revision, files, wholeTree) {
  if (!absentByClone.has(clone)) absentByClone.set(clone, absentObjects(clone));
  const folders = new Set(files.map(posix.dirname));
  const isWanted = (path) =>
    !/(^|\/)(vendor|Godeps)\//.test(path) &&
    (posix.basename(path) === 'go.mod' ||
      (path.endsWith('.go') && (wholeTree || folders.has(posix.dirname(path)))));
  const entries = git(clone, ['ls-tree', '-r', '-z', revision])
    .split('\0')
    .filter((entry) => entry.startsWith('100') && isWanted(entry.split('\t')[1]))
    .filter((entry) => !absentByClone.get(clone).has(entry.split(/\s/)[2]));

  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  try {
    const gitDir = git(clone, ['rev-parse', '--absolute-git-dir']).trim();
    // With an index of our own, nothing in the clone is written.
    const env = {
      ...process.env,
      GIT_DIR: gitDir,
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: join(folder, '.index'),
    };
    const input = entries.map((entry) => `${entry}\0`).join('');
    execFileSync('git', ['update-index', '-z', '--index-info'], { cwd: folder, env, input });
    execFileSync('git', ['checkout-index', '--all'], { cwd: folder, env });
    const args = [flags.cli, 'lint', '--format', 'json', ...files];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status !== 0 && status !== 1)
      throw new Error(`lint failed on ${revision} of ${clone}: ${stderr}`);
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
