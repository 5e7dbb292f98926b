// What an operation or a fix must leave as it was, judged by the answers before and after it.
import { applyFix } from '../../src/checks/fixing/apply';
import { fixAll } from '../../src/checks/fixing/fix-all';
import { addTags } from '../../src/operations/add';
import { alignTags } from '../../src/operations/align';
import { copyKey } from '../../src/operations/copy';
import { runOperations } from '../../src/operations/run';
import { sortTags } from '../../src/operations/sort';
import { pathOf } from './outline.mjs';

// A promise takes the names before and after, and says what is wrong with them, if anything.

const lost = (before, after) => before.filter((name) => !after.includes(name));
const complaint = (what, names) => names.length > 0 && `${what}: ${names.join(' ')}`;

const changesNothing = (before, after) =>
  complaint('lost', lost(before, after)) || complaint('gained', lost(after, before));

const keepsNames = (before, after) =>
  complaint('lost', lost(before.map(pathOf), after.map(pathOf)));

/** Add and Copy inline what json promotes, and say so. The name of the embedded type goes with that. */
const outsideEmbedded = (names) => names.filter((name) => !/^part_?[a-z]\d/.test(name));

const keepsOwnNames = (before, after) => keepsNames(outsideEmbedded(before), after);

/**
 * A name with a stray space or separator in it is the mistake that the fix mends. So is the
 * element `omitempty`, which encoding/xml makes of `id, omitempty`.
 */
const keepsWellFormedNames = (before, after) =>
  keepsNames(
    before.filter((line) => !/[ ,;]/.test(line) && line !== 'omitempty'),
    after,
  );

const keepsEveryField = (before, after) =>
  after.length < outsideEmbedded(before).length && keepsNames(before, after);

/** The untagged models have a field Secret with `json:"-"`. */
const opensNoSecret = (before, after) =>
  complaint(
    'now bound',
    lost(after, before).filter((name) => /secret/i.test(name)),
  );

const worksStill = () => false;

/** The edits to try on a library's cases, each as `{ title, file, sources, promise }`. */
export function editsOf(tagged, untagged) {
  const { key, stored, request, kind } = tagged.library;
  const operation = (title, file, operations, promise) => ({
    title,
    file,
    sources: file.allEdited(runOperations(file.context, operations).edits),
    promise,
  });
  const add = [addTags({ keys: [key] })];
  const copy = [copyKey({ from: 'json', to: key })];
  const orElse = request ? opensNoSecret : worksStill;
  return [
    operation('sort-align', tagged, [sortTags(), alignTags()], changesNothing),
    {
      title: 'fix-all',
      file: tagged,
      sources: tagged.allEdited(fixAll(tagged.context).edits),
      promise: keepsWellFormedNames,
    },
    ...fixesOf(tagged),
    ...(kind === 'rules'
      ? []
      : [
          operation('add-rest', tagged, add, worksStill),
          operation('add', untagged, add, stored ? keepsOwnNames : orElse),
          operation('copy', untagged, copy, stored ? keepsEveryField : orElse),
        ]),
  ];
}

/** Each fix of each finding, one at a time: the first of every case, then the second, and so on. */
function fixesOf(file) {
  const variants = file
    .findings()
    .map((findings, index) =>
      findings.flatMap((finding) =>
        finding.fixes.map((fix) => file.edited(applyFix(file.context, finding, fix).edits, index)),
      ),
    );
  return Array.from({ length: Math.max(...variants.map(({ length }) => length)) }, (_, nth) => ({
    title: `fix-${nth + 1}`,
    file,
    sources: variants.map((sources, index) => sources[nth] ?? file.cases[index].source),
    promise: worksStill,
  }));
}

/** The cases that an edit changed, as they are after it. */
export function changedCases({ file, sources }) {
  return file.cases.flatMap((each, index) =>
    sources[index] === each.source ? [] : { ...each, source: sources[index], index },
  );
}

/** `before` has the answers for all of the edit's file, and `after` those for its changed cases. */
export function compareEdit(edit, before, after) {
  return changedCases(edit).flatMap(({ name, source, index }, nth) => {
    const [old, now] = [before[index], after[nth]];
    const broken = !old.failure && (now.failure ?? edit.promise(old.names, now.names));
    if (!broken) return [];
    const detail = `${edit.title} gave\n${source}\n${broken}`;
    return {
      kind: 'edit',
      name: `${name}/${edit.title}`,
      source: edit.file.cases[index].source,
      detail,
    };
  });
}
