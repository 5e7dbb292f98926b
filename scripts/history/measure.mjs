// Runs `lint` on the commit before each fix in commits.tsv, and counts the faults that it reports.
//   node scripts/history/measure.mjs [--all] [--set SET] [--cli FILE] CLONES
// CLONES is the path of each project's clone, with {owner} and {name}: '/src/{owner}/{name}'.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseArgs } from 'node:util';
import { diffs, retagged } from './diffs.mjs';
import { git } from './git.mjs';
import { builtCli, lint, withTree } from './tree.mjs';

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
    cli: { type: 'string', default: builtCli },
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
  const folders = new Set(files.map(posix.dirname));
  const isWanted = (path) => wholeTree || folders.has(posix.dirname(path));
  return withTree(clone, revision, isWanted, (folder) => lint(flags.cli, folder, files));
}
