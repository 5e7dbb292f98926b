import type { Layer } from '../../config/layer';
import { contextFor, type Context } from '../../context';
import { parseGo, type GoFile } from '../../go/file';
import { skipTrivia } from '../../go/lexer';
import { LimitError } from '../../go/limits';
import { startParser } from '../../go/parser';
import type { Flags, FlagValues } from '../command';
import { Failure, reportFailure, UsageError } from '../failures';
import { trackProgress } from '../progress';
import { isTerminal } from '../terminal';
import { BrokenConfig, optionsFor } from './config';
import { folderOf, type Folder } from './folder';
import { readText, stdinName } from './read';
import { findTargets, type FileToVisit } from './targets';

/** The flags of every subcommand that takes `[PATH...]`. */
export const pathFlags = {
  generated: { description: 'Include the generated files of a folder' },
  'stdin-path': {
    value: 'FILE',
    description: 'Take standard input for this file, with its config and package',
  },
} as const satisfies Flags;

/** A subcommand's flag values will do. */
export interface ReadOptions extends FlagValues<typeof pathFlags> {
  /** The settings given as flags, from `settingsFrom`. */
  readonly settings?: Layer;
  /** Ends the run early. */
  readonly until?: () => boolean;
}

/** Whether PATH arguments mean standard input. */
export function isStdin(paths: readonly string[]): boolean {
  return paths.length === 0 || (paths.length === 1 && paths[0] === '-');
}

/**
 * Visits each Go file that PATH arguments stand for, or standard input, and gives their number.
 * A file that cannot be read, or whose visit throws, is reported, and the others go on.
 * `context.file.path` is the path to show and to write to. Ask the engine through
 * `withParserIfNeeded`. Keep no context after its visit: it holds its whole folder in memory.
 */
export async function forEachGoFile(
  paths: readonly string[],
  reading: ReadOptions,
  visit: (context: Context) => Promise<void>,
): Promise<number> {
  checkPaths(paths, reading);
  if (isStdin(paths)) {
    await visit(await readGoFile('-', reading));
    return 1;
  }
  const groups = await findTargets(paths);
  const progress = trackProgress(groups.reduce((sum, group) => sum + group.length, 0));
  let visited = 0;
  let brokenConfig: BrokenConfig | undefined;
  for (const targets of groups) {
    const folder = folderOf(targets.map(({ path }) => path));
    for (const target of targets) {
      if (reading.until?.()) break;
      try {
        const context = await open(target, folder, reading);
        if (context) await visit(context);
        if (context) visited++;
      } catch (error) {
        if (error instanceof BrokenConfig) brokenConfig = error;
        else reportFailure(error, target.path);
      }
      await progress.advance();
    }
  }
  progress.finish();
  if (brokenConfig) reportFailure(brokenConfig);
  return visited;
}

/** One Go file, or standard input for `-`, with the parser started. Throws a `Failure`. */
export async function readGoFile(path: string, reading: ReadOptions = {}): Promise<Context> {
  const name = path === '-' ? reading['stdin-path'] : path;
  const text = readText(path, name);
  const options = await optionsFor(name ?? stdinName, reading.settings);
  await startParser();
  const folder = name === undefined ? undefined : folderOf([name]);
  try {
    const file = name && folder ? folder.open(name, text) : parseGo(text, stdinName);
    return contextFor(file, options, folder?.siblings);
  } catch (error) {
    throw error instanceof LimitError
      ? new Failure(error.message, `${name ?? stdinName}:${error.line}`)
      : error;
  }
}

function checkPaths(paths: readonly string[], reading: ReadOptions): void {
  if (paths.length === 0 && isTerminal('stdin')) {
    throw new UsageError('Name a file or a folder, such as ./... for this whole tree.');
  }
  if (isStdin(paths)) return;
  if (paths.includes('-')) throw new UsageError('Standard input (-) must be the only PATH.');
  if (reading['stdin-path'] !== undefined) {
    throw new UsageError('--stdin-path names standard input, so it takes no PATH beside it.');
  }
}

async function open(
  { path, named }: FileToVisit,
  folder: Folder,
  reading: ReadOptions,
): Promise<Context | undefined> {
  const file = folder.open(path);
  if (file.generated && !named && !reading.generated) return undefined;
  if (!looksLikeGo(file)) throw new Failure('This is not a Go file: it has no package clause.');
  const options = await optionsFor(path, reading.settings);
  return contextFor(file, options, folder.siblings);
}

/** A shell's `*` also brings the README, whose examples are not ours to change. */
function looksLikeGo({ path, declarations, packageName }: GoFile): boolean {
  if (path.endsWith('.go')) return true;
  const [first] = declarations;
  const prose = first?.kind === undefined && skipTrivia(first?.text ?? '', 0) < (first?.end ?? 0);
  return packageName !== undefined && !prose;
}
