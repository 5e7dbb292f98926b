import type { Run } from '../../operations/twins/run';
import { isHandled, type ReadOptions } from '../files/go-files';
import type { FileToVisit } from '../files/targets';
import { workspace } from '../files/workspace';
import { isWritable } from '../files/write';

/** The files that change together. Undefined for a single one. */
export function runOver(
  targets: readonly FileToVisit[],
  reading: ReadOptions & { readonly write?: boolean },
  select: Run['select'],
): Run | undefined {
  if (targets.length < 2) return undefined;
  const byPath = new Map(targets.map((target) => [target.path, target]));
  return {
    select,
    moduleFolders: workspace.moduleFoldersOf([...byPath.keys()]),
    includes(path) {
      const target = byPath.get(path);
      if (!target || !isHandled(target, workspace.fileAt(path), reading)) return false;
      return !reading.write || isWritable(path);
    },
  };
}
