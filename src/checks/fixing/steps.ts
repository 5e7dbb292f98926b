import type { Context } from '../../context';
import { parseGo } from '../../go/file';
import { applyEdits, type TextEdit } from '../../text/edits';
import { composeEdits } from './compose';

/** A file part of the way through a fix, and the edits that lead there from the original. */
export interface FixState {
  readonly original: string;
  readonly edits: readonly TextEdit[];
  readonly context: Context;
}

export function begin(context: Context): FixState {
  return { original: context.file.text, edits: [], context };
}

/** `edits` refer to the text as it is now. */
export function advance(progress: FixState, edits: readonly TextEdit[]): FixState {
  if (edits.length === 0) return progress;
  const { original, context } = progress;
  const text = applyEdits(context.file.text, edits);
  return {
    original,
    edits: composeEdits(original, progress.edits, edits, text),
    context: { ...context, file: parseGo(text, context.file.path, context.file) },
  };
}
