import type { InTag } from '../cursor';
import { forLiteral, type Completion } from './model';

/** Adds the closing quote and backtick that the tag lacks, to a completion that ends where they belong. */
export function withClosers(cursor: InTag, completion: Completion): Completion {
  const { tag, field } = cursor;
  const { end } = completion.span;
  const isValueOpen = tag.entries.some(
    ({ pair, span }) => pair?.valueSpan.end === end && span.end === end,
  );
  const isTagOpen = tag.inside.end === end && field.tag!.end === end;
  const closers =
    (isValueOpen ? forLiteral(cursor, '"') : '') + (isTagOpen ? field.tag!.text[0]! : '');
  return closers ? { ...completion, after: (completion.after ?? '') + closers } : completion;
}
