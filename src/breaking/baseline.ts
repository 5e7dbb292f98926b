// A file as it was at the baseline.
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { GoFile } from '../go/file';
import { parentOf } from '../util/paths';
import { labelsOf } from '../usage/addresses';
import type { CallSite } from '../usage/model';
import { fileAt } from '../workspace/contexts';
import type { Baseline } from '../workspace/revisions';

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
