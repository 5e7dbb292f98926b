// Lists the commits of a clone that may have fixed a tag, with their changed fields, to be labelled.
//   node scripts/history/mine.mjs CLONE
import { diffs, retagged } from './diffs.mjs';
import { absentObjects, git } from './git.mjs';

/** Reading every diff takes long, so the subject must first sound like a fix. */
const soundsLikeFix =
  /\b(fix|bug|typo|misspel|spelling|correct|incorrect|wrong|mistake|broken|invalid|tags?\b|annotation)/i;
const maxFiles = 4;
const maxFields = 4;
/** In a larger change, a new tag is more often part of a feature than the repair. */
const maxOtherLines = 10;

const [clone] = process.argv.slice(2);
if (!clone) throw new Error('usage: node scripts/history/mine.mjs CLONE');

const subjects = new Map(
  git(clone, ['log', '--no-merges', '--format=%H %s'])
    .split('\n')
    .map((line) => [line.slice(0, 40), line.slice(41)])
    .filter(([, subject]) => soundsLikeFix.test(subject)),
);
const absent = absentObjects(clone);
const small = diffs(clone, [...subjects.keys()], ['--raw'])
  .filter(({ lines }) => lines.length <= maxFiles)
  .filter(({ lines }) => !lines.some((line) => line.split(' ').some((id) => absent.has(id))))
  .map(({ commit }) => commit);

for (const { commit, lines } of diffs(clone, small, ['--patch', '--unified=0'])) {
  const { fields, otherLines } = retagged(lines);
  if (fields.length === 0 || fields.length > maxFields || otherLines > maxOtherLines) continue;
  console.log(`${commit.slice(0, 12)} ${subjects.get(commit)}`);
  for (const { file, line, field, before, after } of fields) {
    console.log(`\t${file}:${line}\t${field}\t${before}\t${after}`);
  }
}
