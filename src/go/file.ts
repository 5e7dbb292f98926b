import { indexAt } from '../util/sorted';
import { scanDeclarations, type Declaration } from './declarations';
import { nameInCode, skipTrivia } from './lexer';
import { limits, LimitError } from './limits';
import { rescanDeclarations } from './rescan';

/** A Go file, cut into declarations. Their structs are parsed when `structsOf` first asks for them. */
export interface GoFile {
  readonly text: string;
  /** How messages name the file. */
  readonly path: string;
  readonly packageName: string | undefined;
  /** Whether it has Go's `Code generated ... DO NOT EDIT.` line. */
  readonly generated: boolean;
  readonly imports: readonly Import[];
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
  const clause = declarations.find(({ kind }) => kind === 'package');
  const header = text.slice(0, clause?.start ?? skipTrivia(text, 0));
  return {
    text,
    path,
    packageName: clause && nameAfterKeyword(clause),
    generated: /^\uFEFF?\/\/ Code generated .* DO NOT EDIT\.$/m.test(header),
    imports: declarations.filter(({ kind }) => kind === 'import').flatMap(importsOf),
    declarations,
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
  return [...text.slice('import'.length).matchAll(importOrComment)].flatMap(([, alias, path]) =>
    path === undefined ? [] : { path, alias },
  );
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
