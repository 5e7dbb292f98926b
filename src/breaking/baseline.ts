// Which of today's declarations can differ from the baseline. Only those are compared, so the cost
// follows the size of the change and not that of the project.
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import { isWithin, parentOf } from '../util/paths';
import { labelsOf } from '../usage/addresses';
import type { CallSite } from '../usage/model';
import { fileAt } from '../workspace/contexts';
import { namesIn } from '../workspace/lookup';
import type { Baseline } from '../workspace/revisions';
import { wordsInTypes } from './holders';

/** The context's file as it was, or if it is new, another file of its package. */
export function contextBefore(context: Context, { workspace }: Baseline): Context | undefined {
  const { file, options } = context;
  const paths = workspace.goFilesIn(parentOf(file.path));
  const path = paths.includes(file.path)
    ? file.path
    : paths.find((each) => {
        const { packageName, constraint } = workspace.contextOf(each, options).file;
        return !isTestFile(each) && packageName === file.packageName && !constraint;
      });
  return path === undefined ? undefined : workspace.contextOf(path, options);
}

export interface FileVersions {
  readonly before: GoFile | undefined;
  readonly after: GoFile | undefined;
}

export function versionsOf(path: string, context: Context, { workspace }: Baseline): FileVersions {
  const folder = parentOf(path)!;
  const existed = workspace.goFilesIn(folder).includes(path);
  const exists =
    path === context.file.path || context.project.files.goFilesIn(folder).includes(path);
  return {
    before: existed ? workspace.fileOrEmptyAt(path) : undefined,
    after: exists ? fileAt(context, path) : undefined,
  };
}

/** Whether the function made such a call at the baseline too. */
export function hadCall(
  { path, label, name }: CallSite,
  context: Context,
  baseline: Baseline,
): boolean {
  if (!baseline.changed.has(path)) return true;
  const { before } = versionsOf(path, context, baseline);
  const method = name.slice(name.lastIndexOf('.') + 1);
  return !!before && !!labelsOf(before).declarations.get(label)?.text.includes(method);
}

/** The declarations of the context's file that have changed, or that name a type which has. */
export function touchedDeclarations(context: Context, baseline: Baseline): Declaration[] {
  const { file } = context;
  const candidates = file.declarations.filter((each) => each.holdsStruct || each.kind === 'type');
  if (candidates.length === 0) return candidates;
  const { before } = baseline.changed.has(file.path)
    ? versionsOf(file.path, context, baseline)
    : { before: file };
  if (importsDiffer(before, context, baseline)) return candidates;
  const types = new Set<string>();
  for (const path of baseline.changed)
    for (const name of changedTypes(versionsOf(path, context, baseline))) types.add(name);
  return candidates.filter(
    (each) =>
      !hasSame(before, file, each) ||
      (types.size > 0 && wordsInTypes(each).some((word) => types.has(word))),
  );
}

function hasSame(other: GoFile | undefined, file: GoFile, declaration: Declaration): boolean {
  if (other === file) return true;
  const label = labelsOf(file).labels.get(declaration)!;
  return !!other && labelsOf(other).declarations.get(label)?.text === declaration.text;
}

const knownChanges = new WeakMap<GoFile, { before: GoFile | undefined; names: string[] }>();

/** The types whose declaration came, went or changed, and those that a marshal method may have. */
function changedTypes({ before, after }: FileVersions): string[] {
  const newest = after ?? before;
  if (!newest || isTestFile(newest.path)) return [];
  const known = knownChanges.get(newest);
  if (known && known.before === before) return known.names;
  const onlyIn = (file: GoFile | undefined, other: GoFile | undefined): string[] =>
    (file?.declarations ?? []).flatMap((declaration) => {
      const names = namesIn(declaration);
      if (declaration.kind === 'type') return hasSame(other, file!, declaration) ? [] : names;
      const [name = ''] = names;
      const isNewMethod = name.includes('.') && !(other && labelsOf(other).declarations.has(name));
      return isNewMethod ? name.split('.', 1) : [];
    });
  const names = [...onlyIn(after, before), ...onlyIn(before, after)];
  knownChanges.set(newest, { before, names });
  return names;
}

/** The same text means other types once an import is replaced, or go.mod gives it another version. */
function importsDiffer(before: GoFile | undefined, context: Context, baseline: Baseline): boolean {
  const { file, build, project } = context;
  const paths = file.imports.map(({ path }) => path);
  if (before?.imports.some(({ path }) => !paths.includes(path))) return true;
  if (!build.modules) return false;
  const goMod = `${build.modules.own.folder}/go.mod`;
  const [old = '', now = ''] = [baseline.workspace.textAt(goMod), project.files.text(goMod)];
  if (old === now) return false;
  const oldLines = new Set(old.split(/\r?\n/));
  return now.split(/\r?\n/).some((line) => {
    const [, module] = /^\s*(?:require |replace )?(\S+\.\S+) /.exec(line) ?? [];
    return module && !oldLines.has(line) && paths.some((path) => isWithin(path, module));
  });
}
