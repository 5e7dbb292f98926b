import type { Context } from '../context';
import { needAll } from './loading';
import type { Indexer } from './file-index';

/** The folders to search for code that may use the context's package: its module, or its go.work. */
export function searchRoots({ build, package: own }: Context): string[] {
  if (!own.id) return [];
  return own.owner === 'project' && build.modules
    ? build.modules.all.map(({ folder }) => folder)
    : [own.folder];
}

/**
 * The paths of the Go files under `roots` for which `indexer` gives the key; tests and files for
 * other systems too. The answer is not tracked: ask it inside a `Question` if a result is cached.
 */
export function filesWithKey(
  context: Context,
  indexer: Indexer,
  key: string,
  roots = searchRoots(context),
): string[] {
  const { project } = context;
  return needAll(roots, (root) =>
    project.indexes.pathsWith(indexer, root, project.filesOf(root), key),
  ).flat();
}

/** Whether any such file has the key, or the context's own, which may be on no disk yet. */
export function anyFileHasKey(context: Context, indexer: Indexer, key: string): boolean {
  const { project, file } = context;
  return (
    project.indexes.keysOf(indexer, file.path).has(key) ||
    filesWithKey(context, indexer, key).length > 0
  );
}
