import type { Layer } from '../../config/layer';
import type { Config } from '../../config/merge';
import type { Options } from '../../config/options';
import { describeProblem } from '../../config/problems';
import { Failure } from '../failures';
import { warn } from '../terminal';
import { workspacePath } from './paths';
import { workspace } from './workspace';

/** Kept apart from other failures so that a run over a tree can say it once. */
export class BrokenConfig extends Failure {}

/** The configuration of a file, which need not exist, with any mistakes in it. */
export function configFor(path: string, flags?: Layer): Promise<Config> {
  return workspace.configFor(workspacePath(path), { flags });
}

/** The options for a file. A mistake in its configuration is a failure: no run works on a guess. */
export async function optionsFor(path: string, flags?: Layer): Promise<Options> {
  const { options, problems } = await configFor(path, flags);
  for (const problem of problems) if (workspace.isNews(problem)) warn(describeProblem(problem));
  if (problems.every(({ isNote }) => isNote)) return options;
  throw new BrokenConfig('Fix the configuration errors above, then run this again.');
}
