import { lineStarts, positionAt } from '../text/lines';
import type { Span } from '../text/span';
import { closeBracket, isOpener, type Bracket } from './brackets';
import { endOfText, namePart, nextMark, skipBlanks, structKeywordBefore } from './lexer';
import { limits, LimitError, tooMany } from './limits';

export type DeclarationKind = 'package' | 'import' | 'type' | 'func' | 'var' | 'const';

/** A top-level declaration, from its keyword up to the next one's. */
export interface Declaration extends Span {
  /** Undefined for what stands before the first keyword. */
  readonly kind: DeclarationKind | undefined;
  readonly text: string;
  readonly holdsStruct: boolean;
  /** It starts a line, and no bracket is open there, so a scan can start or stop at it. */
  readonly clean: boolean;
  /** The same object in each version of a file for as long as `text` is the same: a key for caches. */
  identity: object;
}

interface Candidate {
  readonly start: number;
  readonly kind: DeclarationKind | undefined;
  /** The bracket around it, if any. */
  readonly inside?: Bracket;
  holdsStruct: boolean;
}

/**
 * Cuts a file into declarations without parsing it. A keyword in the first column starts one also
 * inside a bracket that never closes, so broken code spoils only its own declaration.
 * The scan runs from a clean declaration at `from`, and stops at `until` if one starts there.
 */
export function scanDeclarations(text: string, from = 0, until = -1): Declaration[] {
  const candidates: Candidate[] = [{ start: from, kind: undefined, holdsStruct: false }];
  const open: (Bracket & { readonly structDepth: number })[] = [];
  const consider = (start: number): void => {
    const kind = keywordAt(text, start);
    if (kind) candidates.push({ start, kind, inside: open.at(-1), holdsStruct: false });
    if (candidates.length > limits.declarations) throw tooMany('declarations', limits.declarations);
  };

  consider(skipToCode(text, text.startsWith('\uFEFF', from) ? 1 : from));
  for (let at = nextMark(text, from); at < text.length; at = nextMark(text, at + 1)) {
    const char = text[at]!;
    if (char === '\n' || char === ';') {
      if (at + 1 === until && char === '\n' && open.length === 0 && keywordAt(text, until))
        return declarationsOf(text, candidates, new Set(), until);
      if (open.length === 0) consider(skipToCode(text, at + 1));
      else if (char === '\n' && text.charCodeAt(at + 1) > 0x60) consider(at + 1);
    } else if (isOpener(char)) {
      const opensStruct = char === '{' && structKeywordBefore(text, at) >= 0;
      const structDepth = (open.at(-1)?.structDepth ?? 0) + Number(opensStruct);
      if (structDepth > limits.nesting) throw tooDeep(text, at);
      open.push({ char, structDepth });
      candidates.at(-1)!.holdsStruct ||= opensStruct;
    } else if (!closeBracket(open, char) && char === '}' && text[at - 1] === '\n') {
      // A brace too many ended this function early, and its indented statements are not top-level.
      while (candidates.length > 1 && text[candidates.at(-1)!.start - 1] === '\t') {
        const { holdsStruct } = candidates.pop()!;
        candidates.at(-1)!.holdsStruct ||= holdsStruct;
      }
    }
  }
  return declarationsOf(text, candidates, new Set(open), text.length);
}

function tooDeep(text: string, at: number): LimitError {
  const { line } = positionAt(lineStarts(text), at);
  return new LimitError(`Structs are nested deeper than the limit of ${limits.nesting}.`, line);
}

function declarationsOf(
  text: string,
  candidates: readonly Candidate[],
  unclosed: ReadonlySet<Bracket>,
  end: number,
): Declaration[] {
  const declarations: Declaration[] = [];
  let holdsStruct = false;
  for (const { start, kind, inside, holdsStruct: holdsOne } of candidates.toReversed()) {
    holdsStruct ||= holdsOne;
    if (start === end || (inside && !unclosed.has(inside))) continue;
    declarations.push({
      kind,
      start,
      end,
      text: text.slice(start, end),
      holdsStruct,
      clean: !inside && text[start - 1] === '\n',
      identity: {},
    });
    end = start;
    holdsStruct = false;
  }
  return declarations.reverse();
}

/** Skips blanks and block comments, but no line break. */
function skipToCode(text: string, from: number): number {
  let at = skipBlanks(text, from);
  while (text.startsWith('/*', at)) at = skipBlanks(text, endOfText(text, at));
  return at;
}

const keyword = new RegExp(`(?:package|import|type|func|var|const)(?!${namePart})`, 'y');

function keywordAt(text: string, at: number): DeclarationKind | undefined {
  if (text.charCodeAt(at) <= 0x60) return undefined;
  keyword.lastIndex = at;
  const kind = keyword.exec(text)?.[0] as DeclarationKind | undefined;
  const mayBeLiteral = kind === 'func' && (text[at - 1] === '\t' || text[at + 4] === '(');
  const continuesLine = mayBeLiteral && /[=,]\s*$/.test(text.slice(Math.max(0, at - 20), at));
  return continuesLine ? undefined : kind;
}
