import type { Span } from '../text/span';
import type { Declaration } from './declarations';
import { forEachToken, isComment } from './tokens';

export interface CommentGroup extends Span {
  /** Whether it starts after code, on that code's line. */
  readonly trailing: boolean;
}

/**
 * The comments of a declaration, grouped as Go does it: a blank line or code ends a group, and one
 * that follows code ends with that line.
 */
export function commentGroups({ text, start: base }: Declaration): CommentGroup[] {
  const groups: CommentGroup[] = [];
  let group: { start: number; end: number; trailing: boolean } | undefined;
  let lastEnd: number | undefined;
  forEachToken(text, 0, (token, start) => {
    const end = text[start] === '\n' ? start : start + token.length;
    if (isComment(token)) {
      const breaks = text.slice(lastEnd, start).split('\n').length - 1;
      if (group && breaks <= (group.trailing ? 0 : 1)) group.end = base + end;
      else
        groups.push(
          (group = {
            start: base + start,
            end: base + end,
            trailing: lastEnd !== undefined && breaks === 0,
          }),
        );
    } else {
      group = undefined;
    }
    lastEnd = end;
  });
  return groups;
}
