// One library's whole comparison, for both the command and the unit test.
import { compareAnswers } from './compare.mjs';
import { changedCases, compareEdit, editsOf } from './edits.mjs';
import { CaseFile } from './ours.mjs';

/** A suite's files, the edits to try on them, and for each edit the question about what it changed. */
export function planOf({ library, tagged, untagged, kinds }) {
  const files = [tagged, untagged].map((cases) => new CaseFile(library, cases, kinds));
  const edits = editsOf(...files);
  const questions = edits.map((edit) => ({ library, cases: changedCases(edit) }));
  return { library, kinds, files, edits, questions };
}

/**
 * `answers` are the library's for the cases of both files, and `edited` its answers to the plan's
 * questions. Without those our own shapes and findings, which are held against the library here, stand in.
 */
export function checkLibrary({ library, kinds, files, edits, questions }, answers, edited) {
  const tagged = files[0].cases.length;
  const theirs = [answers.slice(0, tagged), answers.slice(tagged)];
  const results = files.map((file, index) => compareAnswers(file, theirs[index]));

  const standIns = (file, index) =>
    file.answers().map((ours, nth) => (theirs[index][nth].failure ? theirs[index][nth] : ours));
  const before = edited ? theirs : files.map(standIns);
  const after =
    edited ?? questions.map(({ cases }) => new CaseFile(library, cases, kinds).answers());

  const total = (count) => results.reduce((sum, { counts }) => sum + counts[count], 0);
  return {
    counts: {
      cases: total('cases'),
      names: total('names'),
      failures: total('failures'),
      edits: questions.flatMap(({ cases }) => cases).length,
    },
    differences: [
      ...results.flatMap(({ differences }) => differences),
      ...edits.flatMap((edit, index) =>
        compareEdit(edit, before[files.indexOf(edit.file)], after[index]),
      ),
    ],
  };
}
