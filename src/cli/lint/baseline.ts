// `lint --new-from`: checks a file as it was at a revision too, and leaves out what it had then.
import type { Finding } from '../../checks/check';
import { findingsIn } from '../../checks/findings';
import { declares, newFindings, traceOf, type Trace } from '../../checks/new-findings';
import type { Options } from '../../config/options';
import type { Context } from '../../context';
import { nodeGit } from '../../node/git/baseline';
import { nodeMachine } from '../../node/machine';
import { UserError } from '../../util/errors';
import { isWithin, parentOf } from '../../util/paths';
import { untilLoaded } from '../../workspace/loading';
import { folderOfFirst } from '../files/paths';
import { workspace } from '../files/workspace';

export type NewFindings = (
  context: Context,
  findings: readonly Finding[],
) => Promise<readonly Finding[]>;

/** Gives a filter that keeps the new findings. The repository is that of the first PATH argument. */
export async function newFindingsSince(
  name: string,
  paths: readonly string[],
): Promise<NewFindings> {
  const git = nodeGit(nodeMachine());
  const revision = await git.findRevision(folderOfFirst(paths), name);
  const { workspace: before, changed } = await git.openBaseline(revision);
  const traces = new Map<string, readonly Trace[]>();

  /** By today's settings, so that turning a check on makes no old mistake new. */
  async function oldTraces(path: string, options: Options): Promise<readonly Trace[]> {
    let found = traces.get(path);
    if (found) return found;
    found = (await untilLoaded(() => before.goFilesIn(parentOf(path)))).includes(path)
      ? await before.query(path, options, (old) =>
          findingsIn(old).map((each) => traceOf(old.file, each)),
        )
      : [];
    traces.set(path, found);
    return found;
  }

  /** The old findings of the declarations that have left a file. */
  async function departed(path: string, options: Options): Promise<readonly Trace[]> {
    const old = await oldTraces(path, options);
    if (old.length === 0 || !workspace.goFilesIn(parentOf(path)).includes(path)) return old;
    const now = workspace.fileAt(path);
    return old.filter((trace) => !declares(now, trace));
  }

  return async ({ file, options }, findings) => {
    if (findings.length === 0) return findings;
    if (!isWithin(file.path, revision.root))
      throw new UserError(
        `It lies outside ${revision.root}, whose revision ${name} is the baseline.`,
      );
    const unexplained = newFindings(file, findings, await oldTraces(file.path, options));
    if (unexplained.length === 0) return unexplained;
    const others = [...changed].filter((path) => path !== file.path);
    const moved = (await Promise.all(others.map((each) => departed(each, options)))).flat();
    return newFindings(
      file,
      unexplained,
      moved.filter((trace) => declares(file, trace)),
    );
  };
}
