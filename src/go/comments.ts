import { lineEnd, lineStart } from '../text/lines';
import type { Span } from '../text/span';
import { endOfText, skipBlanks } from './lexer';

/** The comment that ends on the line above `offset`, provided that nothing precedes `offset` on its own. */
export function docComment(text: string, offset: number): Span | undefined {
  let line = offset;
  while (text[line - 1] === ' ' || text[line - 1] === '\t') line--;
  if (text[line - 1] !== '\n') return undefined;

  let comment: Span | undefined;
  while (line > 0) {
    const above = lineStart(text, line - 1);
    const end = lineEnd(text, above);
    let start = skipBlanks(text, above === 0 && text.startsWith('\uFEFF') ? 1 : above);
    if (!text.startsWith('//', start)) {
      if (!text.slice(start, end).trimEnd().endsWith('*/')) break;
      start = text.lastIndexOf('/*', end - 3);
      if (start < 0 || skipBlanks(text, lineStart(text, start)) !== start) break;
    }
    comment = { start, end: comment?.end ?? end };
    line = lineStart(text, start);
  }
  return comment;
}

/** The comments that follow `offset` on its line, with nothing but blanks between. */
export function trailingComments(text: string, offset: number): Span[] {
  const comments: Span[] = [];
  let start = skipBlanks(text, offset);
  while (text.startsWith('//', start) || text.startsWith('/*', start)) {
    const end = endOfText(text, start);
    comments.push({ start, end });
    start = skipBlanks(text, end);
  }
  return comments;
}
