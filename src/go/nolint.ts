// golangci-lint's //nolint comments: which linters one names, and what it covers.
import { lineStart } from '../text/lines';
import type { Span } from '../text/span';
import { docComment } from './comments';
import { skipBlanks } from './lexer';

const nolint = /\/\/ *nolint(?::[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)|(?![\w:-]))/g;

/** In lower case; `all` for a comment that names none. */
export function nolintedIn(comments: string): string[] {
  return [...comments.matchAll(nolint)].flatMap(
    ([, list]) => list?.toLowerCase().split(/\s*,\s*/, 100) ?? 'all',
  );
}

/**
 * The comments above the line at `offset`, and above each statement or declaration around it, back to
 * `limit`. As gofmt lays code out, those start on the nearest lines above that are indented less.
 */
export function commentsAbove(text: string, offset: number, limit: number): Span[] {
  const comments: Span[] = [];
  let depth = Infinity;
  for (let line = lineStart(text, offset); line >= limit; line = lineStart(text, line - 1)) {
    const code = skipBlanks(text, line);
    const isCode = !/^(?:[\r\n]|\/\/)/.test(text.slice(code, code + 2));
    if (isCode && code - line < depth) {
      // After `} else {`, the statement's start is still to come.
      const continues = text[code] === '}' || text[code] === ')';
      depth = code - line + (continues ? 1 : 0);
      const comment = continues ? undefined : docComment(text, code);
      if (comment && comment.start >= limit) comments.push(comment);
    }
    if (depth === 0 || line === 0) break;
  }
  return comments;
}
