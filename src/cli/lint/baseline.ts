// `lint --new-from`: checks a file as it was at a revision too, and leaves out what it had then.
import type { Finding } from '../../checks/check';
import { findingsIn } from '../../checks/findings';
import { declares, newFindings, traceOf, type Trace } from '../../checks/new-findings';
import type { Options } from '../../config/options';
import type { Context } from '../../context';
import { nodeFileSystem } from '../../node/file-system';
import { changedGoFiles, type ChangedFile } from '../../node/git/changes';
import { revisionFileSystem } from '../../node/git/file-system';
import { findRevision } from '../../node/git/revision';
import { nodeMachine } from '../../node/machine';
import { UserError } from '../../util/errors';
import { once } from '../../util/once';
import { isWithin, parentOf } from '../../util/paths';
import { Workspace } from '../../workspace/workspace';
import { folderOfFirst } from '../files/paths';
import { workspace } from '../files/workspace';

export type Baseline = (
  context: Context,
  findings: readonly Finding[],
) => Promise<readonly Finding[]>;

/** Gives a filter that keeps the new findings. The repository is that of the first PATH argument. */
export async function openBaseline(paths: readonly string[], name: string): Promise<Baseline> {
  const revision = await findRevision(folderOfFirst(paths), name);
  const fileSystem = await revisionFileSystem(revision, nodeFileSystem);
  const before = new Workspace({ fileSystem, machine: nodeMachine() });
  const changes = once(() => changedGoFiles(revision, nodeFileSystem));
  const traces = new Map<string, readonly Trace[]>();

  /** By today's settings, so that turning a check on makes no old mistake new. */
  async function oldTraces(path: string, options: Options): Promise<readonly Trace[]> {
    let found = traces.get(path);
    if (found) return found;
    const entries = await fileSystem.list(parentOf(path)!);
    found = entries?.some((entry) => path.endsWith(`/${entry.name}`))
      ? await before.query(path, options, (old) =>
          findingsIn(old).map((each) => traceOf(old.file, each)),
        )
      : [];
    traces.set(path, found);
    return found;
  }

  /** The old findings of the declarations that have left a file. */
  async function departed(
    { path, change }: ChangedFile,
    options: Options,
  ): Promise<readonly Trace[]> {
    if (change === 'added') return [];
    const old = await oldTraces(path, options);
    if (change === 'deleted' || old.length === 0) return old;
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
    const others = (await changes()).filter(({ path }) => path !== file.path);
    const moved = (await Promise.all(others.map((each) => departed(each, options)))).flat();
    return newFindings(
      file,
      unexplained,
      moved.filter((trace) => declares(file, trace)),
    );
  };
}
