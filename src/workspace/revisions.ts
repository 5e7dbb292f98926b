// Earlier versions of a project. src/node/git provides them.
import type { Workspace } from './workspace';

export interface Revision {
  /** The top of the working tree, spelt as the caller's paths are. */
  readonly root: string;
  readonly commit: string;
  /** For messages: `v1.2.0`, or `the merge base with origin/main`. */
  readonly name: string;
}

/** The project at a revision. */
export interface Baseline {
  /** It has the files at the paths that they have now. */
  readonly workspace: Workspace;
  /** The Go files that were added, changed or deleted since. It may hold some that were not. */
  readonly changed: Set<string>;
}

/** Both throw a UserError that says what to run. */
export interface Git {
  /** With no name, the merge base with the default branch. */
  findRevision(folder: string, name?: string): Promise<Revision>;
  openBaseline(revision: Revision): Promise<Baseline>;
}
