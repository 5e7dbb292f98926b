import type { Span } from '../text/span';
import { closeBracket, isOpener, type Bracket } from './brackets';
import type { Declaration } from './declarations';
import type { GoFile } from './file';
import { forEachToken, isComment, isName } from './tokens';

/** A function or a declared type, from its keyword (in a type group, its name) to its last token. */
export interface Scope extends Span {
  readonly kind: 'function' | 'literal' | 'type';
  /** A literal has none. A method's receiver stands before it. */
  readonly name: Span | undefined;
  /** Between the braces of the function, or of the type's first struct or interface. */
  readonly body: Span | undefined;
  readonly parent: Scope | undefined;
}

type Draft = { -readonly [Key in keyof Scope]: Scope[Key] } & {
  /** How many brackets are open around it. */
  readonly depth: number;
  /** The indentation of its first line. */
  readonly indent: number;
  /** In `[]func(){f, g}`, the braces are no body. */
  readonly isElementType: boolean;
};

interface Frame extends Bracket {
  readonly bodyOf: Draft | undefined;
  readonly isTypeGroup: boolean;
}

const known = new WeakMap<Declaration, readonly Scope[]>();

/**
 * The functions and types of a declaration, in the order in which they start. Tokens are enough to
 * find them, which is many times faster than a parse, and is not upset by an error between them.
 */
export function scopesOf(file: GoFile, declaration: Declaration): readonly Scope[] {
  let scopes = known.get(declaration);
  if (!scopes) {
    const text = file.text.slice(0, declaration.end);
    const byBraces = scan(text, declaration.start, false);
    const found = byBraces.balanced ? byBraces : scan(text, declaration.start, true);
    known.set(declaration, (scopes = linkParents(found.scopes)));
  }
  return scopes;
}

/** Where braces do not pair up, `byIndent` ends a function at the brace that lines up with it. */
function scan(
  text: string,
  from: number,
  byIndent: boolean,
): { scopes: Draft[]; balanced: boolean } {
  const scopes: Draft[] = [];
  const drafts: Draft[] = [];
  const open: Frame[] = [];
  let braces = 0;
  let previous = ';';
  let previousStart = from;
  let codeEnd = from;
  let indent = 0;
  let typeFollows = false;

  function begin(kind: Scope['kind'], start: number, name?: Span): void {
    const draft: Draft = {
      kind,
      start,
      end: start,
      name,
      body: undefined,
      parent: undefined,
      depth: open.length,
      indent,
      isElementType: typeFollows,
    };
    drafts.push(draft);
    scopes.push(draft);
  }

  /** Ends all that stand within `depth` brackets or more. */
  function finish(depth: number, end: number): void {
    while ((drafts.at(-1)?.depth ?? -1) >= depth) {
      const draft = drafts.pop()!;
      draft.end = end;
      if (draft.body?.end === Infinity) draft.body = { start: draft.body.start, end };
      if (draft.kind === 'function' && !draft.name) draft.kind = 'literal';
    }
  }

  function enter(char: string, start: number, head: Draft | undefined): void {
    if (head?.kind === 'function' && char !== '{' && isName(previous))
      head.name ??= { start: previousStart, end: codeEnd };
    const ofType = previous === 'struct' || previous === 'interface';
    const isBody = char === '{' && head && !head.body && ofType === (head.kind === 'type');
    const bodyOf = isBody && !head.isElementType ? head : undefined;
    if (bodyOf) bodyOf.body = { start: start + 1, end: Infinity };
    else if (isBody) finish(open.length, codeEnd);
    open.push({ char, bodyOf, isTypeGroup: char === '(' && previous === 'type' });
  }

  function leave(char: string, start: number): void {
    const owner = closeBracket(open, char)?.bodyOf;
    finish(open.length + 1, codeEnd);
    if (!owner) return;
    owner.body = { start: owner.body!.start, end: start };
    if (owner.kind !== 'type') finish(open.length, start + 1);
  }

  /** Whether a brace that starts its line closes anything. It ends what is indented further. */
  function linesUp(start: number): boolean {
    while ((drafts.at(-1)?.indent ?? -1) > indent)
      finish((open.length = drafts.at(-1)!.depth), start - indent - 1);
    const draft = drafts.at(-1);
    if (!draft || open[draft.depth]?.bodyOf !== draft) return true;
    if (draft.indent === indent) open.length = draft.depth + 1;
    return draft.indent === indent || open.length > draft.depth + 1;
  }

  forEachToken(text, from, (token, start) => {
    if (isComment(token)) return;
    const ownIndent = byIndent ? indentBefore(text, start) : undefined;
    indent = ownIndent ?? indent;
    // The function or type whose head this token is in, unless a bracket lies between.
    const innermost = drafts.at(-1);
    const head = innermost?.depth === open.length ? innermost : undefined;

    if (isOpener(token)) {
      if (token === '{') braces++;
      enter(token, start, head);
    } else if (token === ')' || token === ']' || token === '}') {
      if (token === '}') braces--;
      if (token !== '}' || ownIndent === undefined || linesUp(start)) leave(token, start);
    } else if (head) {
      const endsFuncType =
        head.kind === 'literal' && (token === ',' || token === '=' || token === ':');
      if (head.kind === 'function' && previous === 'func' && isName(token))
        head.name ??= { start, end: start + token.length };
      if (token === ';' || endsFuncType) finish(open.length, codeEnd);
    } else if (token === 'func') {
      begin(previous === ';' && open.length === 0 ? 'function' : 'literal', start);
    } else if (previous === 'type' || open.at(-1)?.isTypeGroup) {
      const name = { start, end: start + token.length };
      if (isName(token)) begin('type', previous === 'type' ? previousStart : start, name);
    }

    typeFollows =
      token === ']' ||
      token === 'chan' ||
      (typeFollows && continuesType(token, previous, start === codeEnd));
    previous = token;
    previousStart = start;
    if (token === ';') return;
    codeEnd = start + token.length;
    const inPlainCode = open.length > (drafts.at(-1)?.depth ?? 0) && !open.at(-1)!.isTypeGroup;
    return inPlainCode && !typeFollows && token !== 'type'
      ? skipPlainCode(text, codeEnd)
      : undefined;
  });
  finish(0, open.length > 0 ? endOfIndented(text, codeEnd) : codeEnd);
  // A `func` with neither name nor body is a function type.
  return { scopes: scopes.filter(({ name, body }) => name ?? body), balanced: braces === 0 };
}

const notable = /(?=[\n(){}[\]"'`/]|(?<![\w\x80-\uffff])(?:func|type|chan))/g;

/** Outside the head of a function or type most tokens do not matter, and a generated table has a million. */
function skipPlainCode(text: string, from: number): number {
  notable.lastIndex = from;
  return notable.test(text) ? notable.lastIndex : text.length;
}

/** Tells `[]*func` and `chan<- func` from `sizes[i] * func` and `queues[i] <- func`. */
function continuesType(token: string, previous: string, adjacent: boolean): boolean {
  if (token === '*') return adjacent || previous !== ']';
  return (token === '<' && previous === 'chan') || (token === '-' && previous === '<');
}

/** Undefined unless only blanks precede `offset` on its line. */
function indentBefore(text: string, offset: number): number | undefined {
  let start = offset;
  while (text[start - 1] === '\t' || text[start - 1] === ' ') start--;
  return start === 0 || text[start - 1] === '\n' ? offset - start : undefined;
}

/** An unclosed body takes in the blank lines and indented comments after it, where the user types next. */
function endOfIndented(text: string, from: number): number {
  const length = text.slice(from).search(/\r?\n\S/);
  return length < 0 ? text.length - (text.endsWith('\n') ? 1 : 0) : from + length;
}

function linkParents(scopes: readonly Draft[]): readonly Scope[] {
  let around: Scope | undefined;
  for (const scope of scopes) {
    while (around && around.end <= scope.start) around = around.parent;
    scope.parent = around;
    around = scope;
  }
  return scopes;
}
