import type { Operation } from '../../operations/draft';
import { onlyKinds } from '../../operations/kinds';
import { notesOn } from '../../operations/name-changes';
import { runOperations } from '../../operations/run';
import { runOnce } from '../../operations/run-once';
import { selectByName } from '../../operations/selection';
import type { Run } from '../../operations/twins/run';
import { countReasons, whyUnchanged } from '../../operations/unchanged';
import { UserError } from '../../util/errors';
import type { Flags, FlagValues } from '../command';
import { UsageError } from '../failures';
import { namePatterns } from '../patterns';
import { settingsInFlags } from '../settings';
import { outputClosed, warn } from '../terminal';
import { editFiles, editFlags, type Editing } from './edit-files';
import { runOver } from './run';

/** The flags of every subcommand that runs operations. */
export const operationFlags = {
  struct: {
    value: 'PATTERNS',
    list: true,
    description: "Only these structs, as in User,'*Request'",
  },
  field: { value: 'PATTERNS', list: true, description: "Only these fields, or all but '!Name'" },
  kind: {
    value: 'KINDS',
    list: true,
    description: 'Only fields of these kinds, such as pointer,slice or nilable',
  },
  ...editFlags,
} as const satisfies Flags;

/** Runs operations on the chosen fields of each file, and gives the exit code. */
export async function operate(
  paths: readonly string[],
  flags: FlagValues<typeof operationFlags> & Editing,
  operations: readonly Operation[],
): Promise<number> {
  const struct = await namePatterns('struct', flags.struct);
  const field = await namePatterns('field', flags.field);
  const tests = (struct ?? field) && { struct: struct?.test, field: field?.test };
  const settings = flags.settings ?? settingsInFlags({ ...flags });
  const all = flags.kind ? [kindsIn(flags.kind), ...operations] : operations;
  const reasons = new Map<string, number>();
  let isQuiet = true;
  let files = 0;
  const select: Run['select'] = tests && ((file) => selectByName(file, tests));
  let run: Run | undefined;
  const code = await editFiles(paths, { ...flags, settings }, (context, targets) => {
    if (files++ === 0) run = runOver(targets, flags, select);
    const result = select
      ? runOperations(context, all, select(context.file), run)
      : runOnce(context, all, run);
    const { edits, notes, quietNotes, nameChanges } = result;
    isQuiet &&= edits.length === 0 && notes.length === 0;
    if (isQuiet) countReasons(quietNotes, reasons);
    return { edits, notes: [...notes, ...notesOn(nameChanges)] };
  });
  // With these two flags, no change is the good news, and silence says it.
  const why = isQuiet && !flags.check && !flags.list ? whyUnchanged(reasons) : undefined;
  if (why) warn(why);
  // Where no struct was found, it is no news that none of its fields was.
  if (files > 0 && !outputClosed() && !struct?.reportUnmatched()) field?.reportUnmatched();
  return code;
}

function kindsIn(kinds: readonly string[]): Operation {
  try {
    return onlyKinds(kinds);
  } catch (error) {
    throw error instanceof UserError ? new UsageError(`--kind: ${error.message}`) : error;
  }
}
