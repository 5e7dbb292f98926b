import type { Node } from 'web-tree-sitter';
import { closeBracket, isOpener, type Bracket } from '../brackets';
import type { Declaration } from '../declarations';
import { nextMark } from '../lexer';
import type { GoType } from '../model';
import { withTree } from '../parser';
import { readType } from '../read-type';
import { structsOf } from '../structs';

/** A parsed declaration, whose offsets count from its start. It lives only as long as its tree. */
export interface Code {
  readonly source: string;
  readonly root: Node;
  typeAt(node: Node | null | undefined): GoType;
}

/**
 * Parses a declaration as far as the bracket at `last` and the rest of its statement. Names are
 * declared before they are used, so what follows cannot matter, and it is often most of the text.
 */
export function withCode<T>(declaration: Declaration, last: number, read: (code: Code) => T): T {
  const { text, start } = declaration;
  const codeOf = (source: string, root: Node): Code => ({
    source,
    root,
    typeAt(node) {
      if (!node || node.hasError) return { kind: 'unknown' };
      const cursor = node.walk();
      try {
        return readType(cursor, {
          source,
          structAt: (at) => structsOf(declaration).find(({ span }) => span.start === start + at),
        });
      } finally {
        cursor.delete();
      }
    },
  });
  const part = cutAfter(text, last);
  const fromPart =
    part !== undefined &&
    withTree(part, ({ rootNode }) => !rootNode.hasError && { value: read(codeOf(part, rootNode)) });
  if (fromPart) return fromPart.value;
  return withTree(`${text}\n`, ({ rootNode }) => read(codeOf(text, rootNode)));
}

const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The text up to the first line break in a block after that bracket has closed, with all closed. */
function cutAfter(text: string, bracket: number): string | undefined {
  const open: Bracket[] = [];
  let depth: number | undefined;
  let hasClosed = false;
  for (let at = nextMark(text, 0); at < text.length; at = nextMark(text, at + 1)) {
    const char = text[at]!;
    if (at >= bracket) depth ??= open.length;
    if (isOpener(char)) open.push({ char });
    else if (char !== '\n' && char !== ';') closeBracket(open, char);
    hasClosed ||= depth !== undefined && open.length <= depth;
    if (hasClosed && char === '\n' && open.at(-1)?.char === '{') {
      const ending = open.map((each) => closers[each.char]).reverse();
      return `${text.slice(0, at + 1)}${ending.join('')}\n`;
    }
  }
  return undefined;
}

/** A node's children, without punctuation and comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
}
