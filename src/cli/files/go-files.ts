import { statSync } from 'node:fs';
import type { Layer } from '../../config/layer';
import type { Options } from '../../config/options';
import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import { skipTrivia } from '../../go/lexer';
import { startParser } from '../../go/parser';
import { UserError } from '../../util/errors';
import type { Flags, FlagValues } from '../command';
import { Failure, reportFailure, UsageError } from '../failures';
import { trackProgress } from '../progress';
import { isTerminal, warn } from '../terminal';
import { BrokenConfig, optionsFor } from './config';
import { keepSpelling, shownPath } from './paths';
import { readText, stdinName } from './read';
import { findTargets, type FileToVisit } from './targets';
import { workspace } from './workspace';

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
  /** The settings given as flags. */
  readonly settings?: Layer;
  /** Whether a file that was only met in a folder is passed over, by its options. */
  readonly leavesOut?: (options: Options) => boolean;
  /** The visit uses `withParserIfNeeded`, so a run over one file need not start the parser. */
  readonly startsParser?: boolean;
  /** Ends the run early. */
  readonly until?: () => boolean;
}

const nameAPath = 'Name a file or a folder, such as ./... for this whole tree.';

/** Whether PATH arguments mean standard input. */
export function isStdin(paths: readonly string[]): boolean {
  return paths.length === 0 || (paths.length === 1 && paths[0] === '-');
}

/**
 * Visits each Go file that PATH arguments stand for, or standard input, and gives their number.
 * A file that cannot be read, or whose visit throws, is reported, and the others go on.
 * Print paths through `shownPath`. Keep no context after its visit: it holds its whole package.
 */
export async function forEachGoFile(
  paths: readonly string[],
  reading: ReadOptions,
  visit: (context: Context, targets: readonly FileToVisit[]) => void | Promise<void>,
): Promise<number> {
  checkPaths(paths, reading);
  if (isStdin(paths)) {
    const context = await readGoFile('-', reading);
    // In CI there is no terminal, so a forgotten PATH would pass without a word.
    if (paths.length === 0 && reading['stdin-path'] === undefined && context.file.text === '')
      warn(`Standard input is empty. ${nameAPath}`);
    await visit(context, []);
    return 1;
  }
  const found = await findTargets(paths);
  if (found.length > 1 || !reading.startsParser) await startParser();
  const { targets, brokenConfig } = await configured(found, reading);
  const progress = trackProgress(targets.length);
  let visited = 0;
  for (const target of targets) {
    if (reading.until?.()) break;
    try {
      const context = open(target, reading);
      if (context) await visit(context, targets);
      if (context) visited++;
    } catch (error) {
      reportFailure(error, shownPath(target.path));
    }
    workspace.trim();
    await progress.advance();
  }
  progress.finish();
  if (brokenConfig) reportFailure(brokenConfig);
  return visited;
}

/** One Go file, or standard input for `-`. Throws a `Failure`. */
export async function readGoFile(argument: string, reading: ReadOptions = {}): Promise<Context> {
  const name = argument === '-' ? reading['stdin-path'] : argument;
  const text = readText(argument, name);
  const path = name === undefined ? stdinName : keepSpelling(name);
  workspace.setText(path, () => text);
  const options = await optionsFor(path, reading.settings);
  if (!reading.startsParser) await startParser();
  try {
    return workspace.contextOf(path, options);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new Failure(error.message, `${shownPath(path)}:${error.line ?? 1}`);
  }
}

/** Whether a run handles the file, and does not pass over it as generated. */
export function isHandled({ named }: FileToVisit, file: GoFile, reading: ReadOptions): boolean {
  return named || !file.generated || reading.generated === true;
}

function checkPaths(paths: readonly string[], reading: ReadOptions): void {
  if (paths.length === 0 && isTerminal('stdin')) {
    throw new UsageError(nameAPath);
  }
  if (isStdin(paths)) return;
  if (paths.includes('-')) throw new UsageError('Standard input (-) must be the only PATH.');
  if (reading['stdin-path'] !== undefined) {
    throw new UsageError('--stdin-path names standard input, so it takes no PATH beside it.');
  }
}

interface Target extends FileToVisit {
  readonly options: Options;
}

/** Done before any file changes, so that twins are not counted on in a file that is passed over. */
async function configured(
  files: readonly FileToVisit[],
  { settings, leavesOut }: ReadOptions,
): Promise<{ targets: Target[]; brokenConfig?: BrokenConfig }> {
  const targets: Target[] = [];
  let brokenConfig: BrokenConfig | undefined;
  for (const file of files) {
    try {
      const options = await optionsFor(file.path, settings);
      if (file.named || !leavesOut?.(options)) targets.push({ ...file, options });
    } catch (error) {
      if (!(error instanceof BrokenConfig)) throw error;
      brokenConfig = error;
    }
  }
  return { targets, brokenConfig };
}

function open(target: Target, reading: ReadOptions): Context | undefined {
  const { path } = target;
  // The workspace reads no pipe, but a shell's <(...) names one.
  if (target.named && !statSync(path).isFile()) {
    const text = readText(path, shownPath(path));
    workspace.setText(path, () => text);
  }
  const file = workspace.fileAt(path);
  if (!isHandled(target, file, reading)) return undefined;
  if (!looksLikeGo(file)) throw new Failure('This is not a Go file: it has no package clause.');
  return workspace.contextOf(path, target.options);
}

/** A shell's `*` also brings the README, whose examples are not ours to change. */
function looksLikeGo({ path, declarations, packageName }: GoFile): boolean {
  if (path.endsWith('.go')) return true;
  const [first] = declarations;
  const prose = first?.kind === undefined && skipTrivia(first?.text ?? '', 0) < (first?.end ?? 0);
  return packageName !== undefined && !prose;
}
