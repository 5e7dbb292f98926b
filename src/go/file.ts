import { detached } from '../text/detach';
import { constraintIn } from './build-constraints';
import { indexAt } from '../util/sorted';
import { scanDeclarations, type Declaration } from './declarations';
import { nameInCode, skipTrivia } from './lexer';
import { limits, LimitError } from './limits';
import { rescanDeclarations } from './rescan';
import { checkSizeOfStructs } from './struct-size';

/** What a file says before its first type, function, variable or constant. */
export interface Header {
  readonly packageName: string | undefined;
  /** Whether it has Go's `Code generated ... DO NOT EDIT.` line. Some generators leave out the full stop. */
  readonly generated: boolean;
  /** What follows `//go:build`. */
  readonly constraint: string | undefined;
  readonly imports: readonly Import[];
}

/** A Go file, cut into declarations. Their structs are parsed when `structsOf` first asks for them. */
export interface GoFile extends Header {
  readonly text: string;
  readonly path: string;
  readonly declarations: readonly Declaration[];
}

export interface Import {
  readonly path: string;
  /** The name written before the path, if any. */
  readonly alias: string | undefined;
}

/**
 * With the `previous` version of the file, only the declarations that changed are parsed again.
 * Throws a `Refusal` past a limit.
 */
export function parseGo(text: string, path = '', previous?: GoFile): GoFile {
  if (text.length > limits.fileSize) {
    throw new LimitError(`The file is larger than the limit of ${limits.fileSize / 2 ** 20} MB.`);
  }
  // Go reads such a file as one line, so its first comment would hide all that follows.
  if (!text.includes('\n') && /\r./.test(text)) {
    throw new LimitError('The lines end in CR alone, which Go does not read. Save it with LF.');
  }
  const declarations = previous
    ? rescanDeclarations(text, previous.declarations)
    : scanDeclarations(text);
  checkSizeOfStructs(declarations);
  return { text, path, ...headerOf(text, declarations), declarations };
}

/** The header alone, at a fraction of the cost. Undefined if only a full parse can tell. */
export function parseHeader(text: string): Header | undefined {
  const clause = skipTrivia(text, text.startsWith('\uFEFF') ? 1 : 0);
  firstDeclaration.lastIndex = clause;
  const end = firstDeclaration.exec(text)?.index;
  const code = text.slice(clause, end);
  // The keyword may stand in a comment, with imports still to come; a struct may be past a limit.
  if (end === undefined || code.includes('/*') || code.includes('struct')) return undefined;
  const start = text.slice(0, end);
  return headerOf(start, scanDeclarations(start));
}

const firstDeclaration = /\n(?:type|func|var|const)\b/g;

function headerOf(text: string, declarations: readonly Declaration[]): Header {
  const clause = declarations.find(({ kind }) => kind === 'package');
  const comments = text.slice(0, clause?.start ?? skipTrivia(text, 0));
  const name = clause && nameAfterKeyword(clause);
  return {
    packageName: name && detached(name),
    generated: /^\uFEFF?\/\/ Code generated .* DO NOT EDIT\.?$/m.test(comments),
    constraint: constraintIn(comments),
    imports: declarations.filter(({ kind }) => kind === 'import').flatMap(importsOf),
  };
}

const word = new RegExp(nameInCode, 'uy');

/** The identifier that follows the keyword: none for a group or a method. */
export function nameAfterKeyword({ kind = 'var', text }: Declaration): string | undefined {
  word.lastIndex = skipTrivia(text, kind.length);
  return word.exec(text)?.[0];
}

const importOrComment =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(?:(?<![\w.])([\w.]+)[ \t]*)?["`]([^"`\n]*)["`]/g;

function importsOf({ text }: Declaration): Import[] {
  const imports: Import[] = [];
  const rest = text.slice('import'.length);
  for (let match; (match = importOrComment.exec(rest));)
    if (match[2] !== undefined) imports.push({ path: detached(match[2]), alias: match[1] });
  return imports;
}

/** The declaration that holds `offset`, or whose trailing space and comments do. */
export function declarationAt(file: GoFile, offset: number): Declaration | undefined {
  return file.declarations[
    Math.max(
      0,
      indexAt(file.declarations, offset, ({ start }) => start),
    )
  ];
}
