import { describeProblem } from '../../config/problems';
import { nodeFileSystem } from '../../node/file-system';
import { nodeMachine } from '../../node/machine';
import { Workspace } from '../../workspace/workspace';
import { warn } from '../terminal';
import { shownPath } from './paths';

/** It is told of no change on disk, so a run goes on seeing the files as they were before it. */
export const workspace = new Workspace({
  fileSystem: nodeFileSystem,
  machine: nodeMachine(),
  onNote: (note) => warn(describeProblem({ ...note, source: shownPath(note.source) })),
});

/** One line for all the modules that the run would have read, had they been there. */
export function reportMissingModules(): void {
  const modules = workspace.missingModules();
  if (modules.length === 0) return;
  const more = modules.length > 3 ? ` and ${modules.length - 3} more` : '';
  const names = modules.slice(0, 3).join(', ') + more;
  warn(`Not on disk, so their types were not checked: ${names}. Run go mod download.`);
}
