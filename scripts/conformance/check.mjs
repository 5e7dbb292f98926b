// One library's whole comparison, for both the command and the unit test.
import { compareAnswers } from './compare.mjs';
import { changedCases, compareEdit, editsOf } from './edits.mjs';
import { CaseFile } from './ours.mjs';

/**
 * `suite` is `{ library, tagged, untagged, kinds }`, and `answers` the library's for both lists of cases.
 * `ask` gives a library's answers for edited cases. Without it our own shapes and findings, which have
 * just been held against the library, stand in for it.
 */
export function checkLibrary({ library, tagged, untagged, kinds }, answers, ask) {
  const files = [tagged, untagged].map((cases) => new CaseFile(library, cases, kinds));
  const theirs = [answers.slice(0, tagged.length), answers.slice(tagged.length)];
  const results = files.map((file, index) => compareAnswers(file, theirs[index]));

  const edits = editsOf(...files);
  const questions = edits.map((edit) => ({ library, cases: changedCases(edit) }));
  const before = ask
    ? theirs
    : files.map((file, index) =>
        file.answers().map((ours, nth) => (theirs[index][nth].failure ? theirs[index][nth] : ours)),
      );
  const after =
    ask?.(questions) ?? questions.map(({ cases }) => new CaseFile(library, cases, kinds).answers());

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
