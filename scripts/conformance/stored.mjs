// The answers and the known differences that are kept in test/unit/conformance, so that tests need no Go.
// The cases themselves are not kept: they are generated again from the seed.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

export const storedSample = { seed: 1, rounds: 3 };

const folder = new URL('../../test/unit/conformance/', import.meta.url);
const answersFile = (library) => new URL(`answers/${library.name}.txt`, folder);
const differencesFile = new URL('known-differences.txt', folder);

const linesOf = (file) => readFileSync(file, 'utf8').split(/\r?\n/).slice(0, -1);
const writeLines = (file, lines) => writeFileSync(file, lines.map((line) => `${line}\n`).join(''));

function headerOf({ tagged, untagged, kinds }) {
  const texts = [kinds, ...[...tagged, ...untagged].map(({ source }) => source)];
  return `# cases ${createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 16)}`;
}

/** A line for each case: `fails` and the failure, or `works` or `logs` and the names, between tabs. */
export function writeAnswers(suite, answers) {
  const lines = answers.map(({ names, failure, warning }) =>
    (failure ? ['fails', failure] : [warning ? 'logs' : 'works', ...names]).join('\t'),
  );
  writeLines(answersFile(suite.library), [headerOf(suite), ...lines]);
}

export function readAnswers(suite) {
  const [header, ...lines] = linesOf(answersFile(suite.library));
  if (header !== headerOf(suite))
    throw new Error(
      `The cases have changed; run node scripts/conformance/run.mjs --record ${suite.library.name}`,
    );
  return lines.map((line) => {
    const [outcome, ...rest] = line.split('\t');
    return outcome === 'fails'
      ? { names: [], failure: rest[0] }
      : { names: rest, warning: outcome === 'logs' };
  });
}

export const labelOf = (library, { kind, name }) => `${library.name} ${kind} ${name}`;

/** The labels of the differences that are known, in all libraries. */
export const knownDifferences = () => linesOf(differencesFile);

export function acceptDifferences(library, differences) {
  const others = knownDifferences().filter((label) => !label.startsWith(`${library.name} `));
  const labels = [...others, ...differences.map((each) => labelOf(library, each))];
  writeLines(differencesFile, labels.sort(new Intl.Collator('en', { numeric: true }).compare));
}
