import {
  createScanner,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { lineStarts, type Position, positionAt } from './lines';

/** What is wrong with a JSON text, and where. */
export interface JsonError extends Position {
  readonly message: string;
}

const depthLimit = 200;

const causes: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Unexpected text; keys and strings take double quotes',
  InvalidNumberFormat: 'The number is malformed',
  UnexpectedEndOfNumber: 'The number is incomplete',
  PropertyNameExpected: 'A key in double quotes must come here',
  ValueExpected: 'A value must come here',
  ColonExpected: 'A colon must come here',
  CommaExpected: 'A comma must come here',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'Text follows the end of the JSON value',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'The string is never closed',
  InvalidUnicode: 'The string has a bad \\u escape',
  InvalidEscapeCharacter: 'The string has a bad escape',
  InvalidCharacter: 'The string holds a control character',
};

/** Strict JSON as a tree, which keeps the order of keys and the spelling of numbers. */
export function readJson(text: string): { root: Node } | { error: JsonError } {
  const tooDeep = offsetTooDeep(text);
  if (tooDeep !== undefined) {
    return { error: jsonError(text, tooDeep, `The JSON is more than ${depthLimit} levels deep`) };
  }
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^\uFEFF/, ' '), errors, { disallowComments: true });
  const [first] = errors;
  if (root && !first) return { root };
  const cause =
    text.trim() && first ? causes[printParseErrorCode(first.error)] : 'There is no JSON';
  return { error: jsonError(text, first?.offset ?? 0, cause ?? 'This is not JSON') };
}

export function jsonError(text: string, offset: number, message: string): JsonError {
  return { message, ...positionAt(lineStarts(text), offset) };
}

export function membersOf(object: Node): { key: string; offset: number; value: Node }[] {
  return object.children!.map(({ children, offset }) => ({
    key: children![0]!.value as string,
    offset,
    value: children![1]!,
  }));
}

export function sourceOf(text: string, node: Node): string {
  return text.slice(node.offset, node.offset + node.length);
}

/** The parser recurses, and recovers from a stray bracket without leaving the level it is on. */
function offsetTooDeep(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const first = text[scanner.getTokenOffset()];
    if (first === '[' || first === '{') closers.push(first === '[' ? ']' : '}');
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > depthLimit) return scanner.getTokenOffset();
  }
  return undefined;
}
