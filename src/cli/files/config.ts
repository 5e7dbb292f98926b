import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Layer } from '../../config/layer';
import { createConfigLoader } from '../../config/loader';
import type { Config } from '../../config/merge';
import type { Options } from '../../config/options';
import { describeProblem } from '../../config/problems';
import { codeOf, Failure } from '../failures';
import { warn } from '../terminal';
import { withSlashes } from './paths';

const load = createConfigLoader((path) => Promise.resolve(readIfPresent(path)));
const reported = new Set<string>();

/** Kept apart from other failures so that a run over a tree can say it once. */
export class BrokenConfig extends Failure {}

/** The configuration of a file, which need not exist, with any mistakes in it. */
export function configFor(path: string, flags?: Layer): Promise<Config> {
  return load(withSlashes(resolve(path)), { flags });
}

/** The options for a file. A mistake in its configuration is a failure: no run works on a guess. */
export async function optionsFor(path: string, flags?: Layer): Promise<Options> {
  const { options, problems } = await configFor(path, flags);
  if (problems.length === 0) return options;
  for (const line of problems.map(describeProblem)) {
    if (!reported.has(line)) warn(line);
    reported.add(line);
  }
  throw new BrokenConfig('Files are not handled while their configuration has mistakes.');
}

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR' || codeOf(error) === 'EACCES') return undefined;
    throw error;
  }
  return readFileSync(path);
}
