import { commentGroups } from '../go/comment-groups';
import { docComment } from '../go/comments';
import { declarationAt, type GoFile } from '../go/file';
import { skipBlanks } from '../go/lexer';
import { outlineSpan, type Outline } from '../go/outlines';
import { outlinesOf } from '../go/structs';
import { moved, textOf, touches, type Span } from '../text/span';
import { indexAt } from '../util/sorted';
import { pastDocComment, scopesAround } from './around';
import { isPlaceholder, type Stop } from './jumps';

interface Block {
  /** With the doc comment, if it has one. */
  readonly whole: Span;
  readonly body: Span | undefined;
}

/**
 * The struct or function around a selection: all of it, or the code between its braces. If that is
 * selected already, the next one out.
 */
export function selectEnclosing(
  file: GoFile,
  selection: Span,
  what: Stop,
  part: keyof Block,
): Span | undefined {
  const offset = pastDocComment(file, selection.start);
  let selected: Span | undefined;
  for (const block of (what === 'struct' ? structBlocks : functionBlocks)(file, offset)) {
    if (block.whole.end < selection.end) continue;
    const span = part === 'whole' ? block.whole : block.body && trimmed(file.text, block.body);
    if (span?.start === selection.start && span.end === selection.end) selected = span;
    else if (span) return span;
  }
  return selected;
}

/** The comment at `offset`, with those that adjoin it. The blanks before one count as part of it. */
export function selectComment(file: GoFile, offset: number): Span | undefined {
  const at = skipBlanks(file.text, offset);
  const declaration = declarationAt(file, offset);
  const groups = declaration ? commentGroups(declaration) : [];
  const group = groups.find((each) => touches(each, offset) || touches(each, at));
  return group && { start: group.start, end: group.end };
}

function functionBlocks(file: GoFile, offset: number): Block[] {
  return scopesAround(file, offset)
    .filter(({ kind }) => kind !== 'type')
    .map(({ kind, start, end, body }) => ({
      whole: kind === 'literal' ? { start, end } : withDoc(file.text, start, end),
      body,
    }));
}

function structBlocks(file: GoFile, offset: number): Block[] {
  const declaration = declarationAt(file, offset);
  if (!declaration) return [];
  const base = declaration.start;
  const blocks: Block[] = [];
  for (let outlines = outlinesOf(declaration); ;) {
    const wholeOf = (outline: Outline): Span =>
      withDoc(file.text, base + outline.headStart, base + outlineSpan(outline).end);
    const index = indexAt(outlines, offset, (outline) => wholeOf(outline).start);
    const outline = outlines[index];
    if (!outline || !touches(wholeOf(outline), offset)) return blocks.reverse();
    if (!isPlaceholder(declaration, outline))
      blocks.push({ whole: wholeOf(outline), body: moved(outline.body, base) });
    outlines = outline.nested;
  }
}

function withDoc(text: string, start: number, end: number): Span {
  return { start: docComment(text, start)?.start ?? start, end };
}

function trimmed(text: string, span: Span): Span {
  const code = textOf(text, span).trimEnd();
  const end = span.start + code.length;
  return { start: end - code.trimStart().length, end };
}
