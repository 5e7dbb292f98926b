// Holds our shapes and findings against a library's answers.
import { claimsFailure } from './ours.mjs';
import { mismatch } from './outline.mjs';

/**
 * Gives the counts, and each difference as `{ kind, name, source, detail }`. The kinds are
 *
 *   shape         the library works, with other names or types than ours
 *   missed        it errs or panics, and we report nothing
 *   false-alarm   it is content with a sound case that we warn about, or works where we say that it fails
 */
export function compareAnswers(file, answers) {
  const [ours, findings] = [file.answers(), file.findings()];
  const differences = file.cases.flatMap(({ name, source, doubtful }, index) => {
    const { names, failure, warning } = answers[index];
    const difference = (kind, detail) => ({ kind, name, source, detail });
    if (failure) return findings[index].length > 0 ? [] : difference('missed', failure);
    const { onlyOurs, onlyTheirs } = mismatch(ours[index].names, names);
    const alarms = findings[index].filter(
      (finding) => claimsFailure(finding) || !(doubtful || warning),
    );
    return [
      onlyOurs.length + onlyTheirs.length > 0 &&
        difference(
          'shape',
          `only ours: ${onlyOurs.join(' ')}\nonly theirs: ${onlyTheirs.join(' ')}`,
        ),
      alarms.length > 0 &&
        difference(
          'false-alarm',
          alarms.map(({ code, message }) => `${code}: ${message}`).join('\n'),
        ),
    ].filter(Boolean);
  });
  const working = answers.filter(({ failure }) => !failure);
  const counts = {
    cases: answers.length,
    names: working.reduce((sum, { names }) => sum + names.length, 0),
    failures: answers.length - working.length,
  };
  return { counts, differences };
}
