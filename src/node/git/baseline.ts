import { Workspace } from '../../workspace/workspace';
import { nodeFileSystem } from '../file-system';
import { nodeMachine } from '../machine';
import { changedGoFiles } from './changes';
import { revisionFileSystem } from './file-system';
import { findRevision, type Revision } from './revision';

export interface GitBaseline {
  readonly revision: Revision;
  /** The project at that revision. */
  readonly workspace: Workspace;
  /** The Go files on disk that differ from it. */
  readonly changed: Set<string>;
}

/** `folder` and `name` are those of `findRevision`. Throws a UserError. */
export async function openGitBaseline(folder: string, name?: string): Promise<GitBaseline> {
  const revision = await findRevision(folder, name);
  const [fileSystem, changes] = await Promise.all([
    revisionFileSystem(revision, nodeFileSystem),
    changedGoFiles(revision, nodeFileSystem),
  ]);
  const workspace = new Workspace({ fileSystem, machine: nodeMachine() });
  return { revision, workspace, changed: new Set(changes.map(({ path }) => path)) };
}
