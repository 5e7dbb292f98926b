import type { Note, Operation } from '../operations/draft';
import { onlyKinds, type FieldKind } from '../operations/kinds';
import { notesOn } from '../operations/name-changes';
import * as run from '../operations/run';
import { selectAt, selectByName } from '../operations/selection';
import type { Span } from '../text/span';
import { contextOf, type GoFile } from './file';

/** Which fields to act on. With nothing given, all of the file's. */
export type Where = (
  | {
      /** As cursors and selections in the editor: the fields that a span covers, or else the struct at it. */
      readonly at: readonly Span[];
    }
  | { readonly struct?: string; readonly field?: string }
) & {
  /** Only the fields of these kinds, such as `pointer`. */
  readonly kinds?: readonly FieldKind[];
};

/**
 * Runs operations one after the other, and gives one set of edits for `applyEdits`, with notes
 * on what was skipped and on the names in use that change.
 */
export function runOperations(
  file: GoFile,
  operations: readonly Operation[],
  where: Where = {},
): Pick<run.EditResult, 'edits' | 'notes'> & { readonly nameChanges: readonly Note[] } {
  const context = contextOf(file);
  const is = (wanted: string | undefined): ((name: string) => boolean) | undefined =>
    wanted === undefined ? undefined : (name) => name === wanted;
  const selection =
    'at' in where
      ? selectAt(context.file, where.at)
      : selectByName(context.file, { struct: is(where.struct), field: is(where.field) });
  const all = where.kinds ? [onlyKinds(where.kinds), ...operations] : operations;
  const { edits, notes, nameChanges } = run.runOperations(context, all, selection);
  return { edits, notes, nameChanges: notesOn(nameChanges) };
}
