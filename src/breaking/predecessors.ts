// Which subject of the baseline a subject of today has come from: the one with its name, or else
// one that has left its place and has much the same fields.
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import { isExported, type Struct } from '../go/model';
import { typeSpecsOf } from '../go/type-specs';
import { resolveAt } from '../types/resolve';
import { labelsOf } from '../usage/addresses';
import { parentOf } from '../util/paths';
import { contextIn } from '../workspace/contexts';
import { lookUp, lookUpValue } from '../workspace/lookup';
import type { Baseline } from '../workspace/revisions';
import { contextBefore, versionsOf } from './baseline';
import { subjectOf, subjectsIn, type Subject } from './subjects';

/** Structs with fewer fields look alike by chance. */
const fewestToTell = 3;

export function predecessorOf(subject: Subject, baseline: Baseline): Subject | undefined {
  const old = contextBefore(subject.context, baseline);
  if (!subject.isNamedType) return old && inSameFunction(subject, old);
  const name = subject.name!;
  const namesake =
    old &&
    lookUp(old, name) &&
    subjectOf(resolveAt({ kind: 'named', name }, { context: old, offset: 0 }));
  if (namesake && overlap(namesake, subject) >= 0.5) return namesake;
  // Its name may have been another struct's.
  const departed = likeliestDeparted(subject, baseline);
  return departed ?? (namesake && isRenamed(namesake, subject.context) ? undefined : namesake);
}

/** Whether a struct of the baseline lives on in the file, under a name that is new. */
function isRenamed(before: Subject, context: Context): boolean {
  if (fieldNames(before.structs).size < fewestToTell) return false;
  const newcomers = context.file.declarations
    .filter(({ kind, holdsStruct }) => kind === 'type' && holdsStruct)
    .flatMap((each) => subjectsIn(each, context))
    .filter(({ isNamedType, name }) => isNamedType && !lookUp(before.context, name!));
  return mostAlike(before, newcomers, 0.75) !== undefined;
}

function inSameFunction(subject: Subject, old: Context): Subject | undefined {
  const { declaration, context, name, span } = subject;
  const label = labelsOf(context.file).labels.get(declaration)!;
  const own = old.file.path === context.file.path && labelsOf(old.file).declarations.get(label);
  // Any file may have an `init`.
  const found = own
    ? { file: old.file, declaration: own }
    : label === 'init'
      ? undefined
      : lookUpValue(old, label);
  if (!found) return undefined;
  const namesakes = (inside: Declaration, around: Context): Subject[] =>
    subjectsIn(inside, around).filter((each) => each.name === name);
  const before = namesakes(found.declaration, contextIn(old, found.file));
  const after = namesakes(declaration, context);
  if (name !== undefined && before.length === 1 && after.length === 1) return before[0];
  const atSamePlace = before[after.findIndex((each) => each.span.start === span.start)];
  const isTaken = (each: Subject): boolean =>
    overlap(each, subject) < 1 && after.some((other) => overlap(each, other) === 1);
  const free = [atSamePlace ?? [], before].flat().filter((each) => !isTaken(each));
  return mostAlike(subject, free, 0.5);
}

function likeliestDeparted(subject: Subject, baseline: Baseline): Subject | undefined {
  const { context, name } = subject;
  const folder = parentOf(context.file.path);
  const departed = [...baseline.changed].sort().flatMap((path) => {
    const { before, after } = versionsOf(path, context, baseline);
    if (!before || isTestFile(path)) return [];
    const isBeside = parentOf(path) === folder;
    const gone = before.declarations.filter(
      (each) =>
        each.kind === 'type' &&
        typeSpecsOf(each).some(
          (spec) => (isBeside || spec.name === name) && !has(after, spec.name),
        ),
    );
    if (gone.length === 0) return [];
    const old = baseline.workspace.contextOf(path, context.options);
    const beside = context.project.files.goFilesIn(parentOf(path)!);
    return gone
      .flatMap((each) => subjectsIn(each, old))
      .filter((each) => isBeside || each.name === name)
      .filter((each) => !beside.some((other) => stillHas(other, each.name!, context)));
  });
  const moved = departed.filter((each) => each.name === name);
  if (moved.length > 0) return mostAlike(subject, moved, 0.5);
  return fieldNames(subject.structs).size < fewestToTell
    ? undefined
    : mostAlike(subject, departed, 0.75);
}

function stillHas(path: string, name: string, { project }: Context): boolean {
  const source = project.files.source(path);
  return !source.isTest && source.text.includes(name) && has(source.file(), name);
}

/** An alias is what a type that has moved leaves behind. */
function has(file: GoFile | undefined, name: string): boolean {
  const declaration = file && labelsOf(file).declarations.get(name);
  return (
    declaration?.kind === 'type' &&
    typeSpecsOf(declaration).some((spec) => spec.name === name && !spec.alias)
  );
}

function mostAlike(
  subject: Subject,
  candidates: readonly Subject[],
  least: number,
): Subject | undefined {
  const rated = candidates.map((each) => ({ each, share: overlap(subject, each) }));
  return rated.filter(({ share }) => share >= least).sort((a, b) => b.share - a.share)[0]?.each;
}

const overlap = (a: Subject, b: Subject): number => sharedFields(a.structs, b.structs);

/** The share of the larger one's fields that both have. */
export function sharedFields(a: readonly Struct[], b: readonly Struct[]): number {
  const [ours, theirs] = [fieldNames(a), fieldNames(b)];
  const shared = [...ours].filter((name) => theirs.has(name)).length;
  return ours.size + theirs.size === 0 ? 1 : shared / Math.max(ours.size, theirs.size);
}

function fieldNames(structs: readonly Struct[]): Set<string> {
  const names = structs.flatMap(({ fields }) => fields.flatMap((field) => field.names));
  return new Set(names.map(({ text }) => text).filter(isExported));
}
