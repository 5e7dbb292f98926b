import type { Context } from '../../context';
import { withParserIfNeeded } from '../../go/parser';
import { applyEdits, type TextEdit } from '../../text/edits';
import { lineStarts, positionAt } from '../../text/lines';
import { counted, printable } from '../../text/messages';
import type { Span } from '../../text/span';
import type { Flags, FlagValues } from '../command';
import { UsageError } from '../failures';
import { forEachGoFile, isStdin, pathFlags, type ReadOptions } from '../files/go-files';
import { shownPath } from '../files/paths';
import { isOneFile, type FileToVisit } from '../files/targets';
import { rewrite } from '../files/write';
import { summarize } from '../progress';
import { outputClosed, print, printDocument, printExactly, warn } from '../terminal';
import { withCommandsPaused } from '../workflow-commands';
import { unifiedDiff } from './diff';

/** The flags of every subcommand that changes files. */
export const editFlags = {
  write: { short: 'w', description: 'Write the result to the files' },
  diff: { short: 'd', description: 'Print a diff' },
  list: { short: 'l', description: 'Print the names of the files that change' },
  check: { description: 'Write nothing, and exit 1 if anything would change' },
  ...pathFlags,
} as const satisfies Flags;

/** A subcommand's flag values will do. */
export type Editing = FlagValues<typeof editFlags> & ReadOptions;

export interface FileChange {
  readonly edits: readonly TextEdit[];
  /** What was left alone, and why. */
  readonly notes?: readonly { readonly span: Span; readonly message: string }[];
}

/** Changes each file, and prints, lists or writes the result as gofmt would. Gives the exit code. */
export async function editFiles(
  paths: readonly string[],
  editing: Editing,
  change: (context: Context, targets: readonly FileToVisit[]) => FileChange,
): Promise<number> {
  const { write, check } = editing;
  if (write && check) throw new UsageError('--check writes nothing, so it cannot go with -w.');
  if (write && isStdin(paths)) throw new UsageError('-w needs a file or a folder to write to.');
  const asked = write || check || editing.diff || editing.list;
  const whole = !asked && isOneFile(paths);
  const diff = editing.diff || (!asked && !whole);
  const list = editing.list || (check && !diff);

  let changed = 0;
  const until = (): boolean => outputClosed() && !write;
  const reading = { ...editing, until, startsParser: true };
  const files = await forEachGoFile(paths, reading, async (context, targets) => {
    const { text } = context.file;
    const path = shownPath(context.file.path);
    const { edits, notes = [] } = await withParserIfNeeded(() => change(context, targets));
    reportNotes(context, notes);
    const result = applyEdits(text, edits);
    if (whole) printDocument(result);
    if (result === text) return;
    if (write) rewrite(context, result);
    changed++;
    if (list) print(`${printable(path)}\n`);
    if (diff) printExactly(withCommandsPaused(unifiedDiff(path, text, edits)));
  });

  const verb = write ? 'changed' : 'would change';
  if (!until()) summarize(files, `${changed} of ${counted(files, 'file')} ${verb}.`);
  return check && changed > 0 ? 1 : 0;
}

export function reportNotes({ file }: Context, notes: NonNullable<FileChange['notes']>): void {
  const starts = notes.length > 0 ? lineStarts(file.text) : [];
  for (const { span, message } of notes) {
    const { line, column } = positionAt(starts, span.start);
    warn(`${shownPath(file.path)}:${line}:${column}: ${message}`);
  }
}
