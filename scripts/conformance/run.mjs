// Compares our shapes, findings, operations and fixes with what real libraries do with generated structs.
// Usage: node scripts/conformance/run.mjs [FLAG...] [LIBRARY...]
//
// It prints the counts, and the differences of the libraries that are named. With no flag it takes the
// stored answers and needs no Go.
//
//   --only KIND   print only the differences of one kind (shape, missed, false-alarm, edit), in any library
//   --accept      write the differences to the list of known ones, which the unit test allows
//   --record      ask the libraries again, and store their answers
//   --seed N      ask the libraries about other structs, and about each of them after each edit
//   --rounds N    with --seed: how often each template is used
import { parseArgs } from 'node:util';
import { loadEngine } from '../engine.mjs';
import { askLibraries } from './go.mjs';
import { libraries } from './libraries/index.mjs';
import { acceptDifferences, labelOf, readAnswers, storedSample, writeAnswers } from './stored.mjs';
import { suiteOf } from './suite.mjs';

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    accept: { type: 'boolean' },
    record: { type: 'boolean' },
    seed: { type: 'string' },
    rounds: { type: 'string', default: String(storedSample.rounds) },
  },
});

function stop(message) {
  console.error(message);
  process.exit(2);
}

const chosen = names.map(
  (name) =>
    libraries.find((library) => library.name === name) ??
    stop(`No library ${name}. There are ${libraries.map((library) => library.name).join(', ')}.`),
);
if (flags.seed && (flags.record || flags.accept))
  stop('Only the stored seed can be recorded or accepted.');

const sample = flags.seed
  ? { seed: Number(flags.seed), rounds: Number(flags.rounds) }
  : storedSample;
const suites = (chosen.length > 0 ? chosen : libraries).map((library) => suiteOf(library, sample));
const answers =
  flags.seed || flags.record
    ? askLibraries(
        suites.map(({ library, tagged, untagged }) => ({
          library,
          cases: [...tagged, ...untagged],
        })),
      )
    : suites.map(readAnswers);
if (flags.record) suites.forEach((suite, index) => writeAnswers(suite, answers[index]));

const { checkLibrary, planOf } = await loadEngine('../scripts/conformance/check.mjs');
const plans = suites.map(planOf);
// All in one build, since linking the libraries is what takes time.
const edited = flags.seed && askLibraries(plans.flatMap(({ questions }) => questions));
const table = {};
for (const [index, plan] of plans.entries()) {
  const { library, questions } = plan;
  const after = edited?.splice(0, questions.length);
  const { counts, differences } = checkLibrary(plan, answers[index], after);
  const count = (kind) => differences.filter((each) => each.kind === kind).length;
  table[library.name] = {
    cases: counts.cases,
    names: counts.names,
    'other shape': count('shape'),
    'false alarms': count('false-alarm'),
    failures: counts.failures,
    missed: count('missed'),
    edits: counts.edits,
    harmful: count('edit'),
  };
  if (flags.accept) acceptDifferences(library, differences);
  for (const each of differences) {
    if (flags.only ? each.kind === flags.only : chosen.length > 0)
      console.log(`== ${labelOf(library, each)}\n${each.source}\n-- ${each.detail}\n`);
  }
}
const rows = Object.values(table);
table.all = Object.fromEntries(
  Object.keys(rows[0]).map((column) => [column, rows.reduce((sum, row) => sum + row[column], 0)]),
);
console.table(table);
