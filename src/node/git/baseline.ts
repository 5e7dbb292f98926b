import type { Machine } from '../../workspace/file-system';
import type { Baseline, Git, Revision } from '../../workspace/revisions';
import { Workspace } from '../../workspace/workspace';
import { nodeFileSystem } from '../file-system';
import { changedGoFiles } from './changes';
import { revisionFileSystem } from './file-system';
import { findRevision } from './revision';

/** The git that is on PATH. */
export function nodeGit(machine: Machine): Git {
  async function openBaseline(revision: Revision): Promise<Baseline> {
    const [fileSystem, changed] = await Promise.all([
      revisionFileSystem(revision, nodeFileSystem),
      changedGoFiles(revision, nodeFileSystem),
    ]);
    return { workspace: new Workspace({ fileSystem, machine }), changed: new Set(changed) };
  }
  return { findRevision, openBaseline };
}
