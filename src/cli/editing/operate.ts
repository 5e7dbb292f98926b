import type { Operation } from '../../operations/draft';
import { runOperations } from '../../operations/run';
import { selectByName } from '../../operations/selection';
import type { Run } from '../../operations/twins/run';
import type { Flags, FlagValues } from '../command';
import { namePatterns } from '../patterns';
import { settingsInFlags } from '../settings';
import { outputClosed } from '../terminal';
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
  let files = 0;
  const select: Run['select'] = tests && ((file) => selectByName(file, tests));
  let run: Run | undefined;
  const code = await editFiles(paths, { ...flags, settings }, (context, targets) => {
    if (files++ === 0) run = runOver(targets, flags, select);
    return runOperations(context, operations, select?.(context.file), run);
  });
  // Where no struct was found, it is no news that none of its fields was.
  if (files > 0 && !outputClosed() && !struct?.reportUnmatched()) field?.reportUnmatched();
  return code;
}
