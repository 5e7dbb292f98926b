// The comment that accepts one change: `//gostructtags:accept user_id->userId the reason`.
// It names the change, so it does not cover the next one to the same field.
import { editStructs } from '../checks/fixing/repairs';
import { begin } from '../checks/fixing/steps';
import type { Context } from '../context';
import { docComment, trailingComments } from '../go/comments';
import { structsAround } from '../navigation/around';
import type { TextEdit } from '../text/edits';
import { lineEnd } from '../text/lines';
import { textOf, type Span } from '../text/span';

export const acceptDirective = '//gostructtags:accept';

/** Where comments about a field or a type stand: above `start`, and after `end` on its line. */
export type CommentPlace = Span;

/** One word, whatever the names in it hold. */
export function acceptId(id: string): string {
  return id.replace(/[\s\p{Cc}]+/gu, '_').replaceAll('//', '/');
}

/** The reason that a comment gives for a change: empty if it gives none, undefined if there is no comment. */
export function reasonFor(
  id: string,
  text: string,
  places: readonly CommentPlace[],
): string | undefined {
  const comments = places
    .flatMap(({ start, end }) =>
      [docComment(text, start) ?? [], trailingComments(text, end)].flat(),
    )
    .map((span) => textOf(text, span))
    .join('\n');
  const reasons = [
    ...comments.matchAll(/\/\/ ?gostructtags:accept +(\S+)(.*?)(?= \/\/ ?\w+:\w|$)/gm),
  ]
    .filter(([, named]) => named === id)
    .map(([, , reason]) => reason!.replace(/^\s*(?:\/\/)?/, '').trim());
  return reasons.find(Boolean) ?? reasons[0];
}

/** Writes the comment at the end of the place's line. Empty if code follows there. */
export function acceptEdits(
  context: Context,
  id: string,
  { end: after }: CommentPlace,
  reason: string,
): readonly TextEdit[] {
  const { file } = context;
  const end = trailingComments(file.text, after).at(-1)?.end ?? after;
  if (file.text.slice(end, lineEnd(file.text, end)).trim() !== '') return [];
  const edit = { start: end, end, text: ` ${acceptDirective} ${id} ${reason}` };
  const structs = structsAround(file, after).map(({ struct }) => struct);
  return editStructs(begin(context), [edit], structs.slice(0, 2)).edits;
}
