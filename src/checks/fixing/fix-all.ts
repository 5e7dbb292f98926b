import type { Context } from '../../context';
import type { Note } from '../../operations/draft';
import { findingsIn } from '../findings';
import { applyChanges, type Fixed } from './apply';
import { begin } from './steps';

/** A round mends one fault in each tag, and no real tag has this many. */
const maxRounds = 50;

/** Applies the safe fixes until none is left. `after` is the context of the text that the edits give. */
export function fixAll(context: Context): Fixed & { readonly after: Context } {
  let progress = begin(context);
  let notes: readonly Note[] = [];
  for (let round = 0; round < maxRounds; round++) {
    const planned = findingsIn(progress.context).flatMap(({ span, fixes: [fix] }) =>
      fix?.safe ? { span, change: fix.change } : [],
    );
    if (planned.length === 0) break;
    const said: Note[] = [];
    const next = applyChanges(progress, planned, said);
    // Later notes point into a text that the caller never sees, and mostly say the same.
    if (round === 0) notes = said;
    if (next === progress) break;
    progress = next;
  }
  return { edits: progress.edits, notes, after: progress.context };
}
