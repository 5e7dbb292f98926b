import type { Context } from '../context';
import { batchesOf, isHuge } from '../go/batches';
import type { Declaration } from '../go/declarations';
import { structsOf, withNested } from '../go/structs';
import type { Operation } from './draft';
import { runOperations, type EditResult } from './run';
import { selectStructs } from './selection';
import { mayHaveTwins, twinsInFile } from './twins/in-file';
import type { Run } from './twins/run';

/** `runOperations` on all the structs of a file that is not needed again, in bounded memory. */
export function runOnce(context: Context, operations: readonly Operation[], run?: Run): EditResult {
  const { file } = context;
  if (!isHuge(file)) return runOperations(context, operations, undefined, run);
  const runOn = (declarations: readonly Declaration[]): EditResult =>
    runOperations(context, operations, selectStructs(declarations.flatMap(structsOf)), run);
  const hasTwin = (declaration: Declaration): boolean =>
    structsOf(declaration)
      .flatMap(withNested)
      .some((struct) => twinsInFile(struct, file).length > 1);

  // Twins change together and are known by identity, so they are in no batch, and never forgotten.
  const withTwins = new Set(mayHaveTwins(file).filter(hasTwin));
  const others = file.declarations.filter((declaration) => !withTwins.has(declaration));
  const results = [runOn([...withTwins]), ...Array.from(batchesOf(others), runOn)];
  return {
    edits: results.flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start),
    notes: results.flatMap(({ notes }) => notes).sort((a, b) => a.span.start - b.span.start),
    quietNotes: results.flatMap(({ quietNotes }) => quietNotes),
    nameChanges: results.flatMap(({ nameChanges }) => nameChanges),
  };
}
