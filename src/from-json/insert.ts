import { advance, begin } from '../checks/fixing/steps';
import type { Context } from '../context';
import { docComment } from '../go/comments';
import type { Declaration } from '../go/declarations';
import { declarationAt, type GoFile, type Import, nameAfterKeyword, parseGo } from '../go/file';
import { identifier, skipTrivia } from '../go/lexer';
import { forEachToken } from '../go/tokens';
import { typeSpecsOf } from '../go/type-specs';
import { defaultKey } from '../keys/usual';
import { applyEdits, smallestEdit, type TextEdit } from '../text/edits';
import { lineEnd, lineStart } from '../text/lines';
import { textOf, type Span } from '../text/span';
import { conformed } from './conform';
import { jsonToStruct, type PasteError, type TypeChoices } from './convert';
import { importPaths } from './declare';
import { extendImports, importDeclaration } from './imports';
import { nameSource } from './names';
import type { Pasted } from './pasted';

export interface Paste extends TypeChoices {
  /** JSON text, or what `readPasted` gave. */
  readonly json: string | Pasted;
  /** It gets a number if the package already has this name. */
  readonly typeName: string;
  readonly initialisms?: readonly string[];
}

/** Declares types for the JSON at `offset`, or after the declaration there, and imports what they need. */
export function pasteJsonAsStruct(
  context: Context,
  offset: number,
  { json, typeName, ...choices }: Paste,
): { edits: TextEdit[] } | { error: PasteError } {
  const { file } = context;
  const siblings = context.package.sources
    .filter(({ path }) => path !== file.path)
    .map((source) => source.file());
  const taken = [
    ...[file, ...siblings].flatMap(({ declarations }) => declarations.flatMap(declaredNames)),
    ...file.imports.map(localName),
  ];
  const present = file.imports.filter(({ alias }) => alias !== '_');
  const claim = nameSource(taken);
  const importNames = new Map<string, string>();
  for (const [name, path] of importPaths) {
    const existing = present.find((each) => each.path === path);
    importNames.set(path, existing ? localName(existing) : claim(name, `std${name}`));
  }
  const lacksOmitZero = context.keys.get(defaultKey)?.options.get('omitzero')?.unlisted;
  const types = jsonToStruct(json, typeName, { ...choices, taken, importNames, lacksOmitZero });
  if ('error' in types) return types;

  const missing = types.imports
    .filter((path) => !present.some((each) => each.path === path))
    .map((path) => {
      const name = importNames.get(path)!;
      return { path, alias: importPaths.has(name) ? undefined : name };
    });
  const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
  const edits = place(file, offset, types.code, missing).flatMap(
    (edit) => smallestEdit(file.text, edit, edit.text.replaceAll('\n', eol)) ?? [],
  );
  return { edits: [...conformed(advance(begin(context), edits), types.code).edits] };
}

/** The same for selected JSON. The types replace it, unless it is part of a string or a comment. */
export function convertSelectedJson(
  context: Context,
  selection: Span,
  paste: Omit<Paste, 'json'>,
): { edits: TextEdit[] } | { error: PasteError } {
  const { text, path } = context.file;
  const json = textOf(text, selection);
  const first = selection.end - json.trimStart().length;
  let isBare = false;
  forEachToken(
    text.slice(0, first + 1),
    declarationAt(context.file, first)?.start ?? 0,
    (_, start) => {
      isBare = start === first;
    },
  );
  if (!isBare) return pasteJsonAsStruct(context, selection.start, { ...paste, json });

  const file = parseGo(applyEdits(text, [{ ...selection, text: '' }]), path, context.file);
  const pasted = pasteJsonAsStruct({ ...context, file }, selection.start, { ...paste, json });
  if ('error' in pasted) return pasted;
  const edit = smallestEdit(
    text,
    { start: 0, end: text.length },
    applyEdits(file.text, pasted.edits),
  );
  return { edits: edit ? [edit] : [] };
}

function place(file: GoFile, offset: number, code: string, missing: readonly Import[]): TextEdit[] {
  const gap = gapFor(file, offset);
  const importEdits = missing.length > 0 ? extendImports(file, missing) : [];
  if (importEdits) return [...importEdits, fill(file.text, gap, code)];
  const clause = file.declarations.find(({ kind }) => kind === 'package');
  const importGap = clause ? gapAfter(file, clause) : 0;
  const imports = importDeclaration(missing);
  const [first, second] = [fill(file.text, importGap, imports), fill(file.text, gap, code)];
  return first.end < second.start ? [first, second] : [fill(file.text, gap, `${imports}\n${code}`)];
}

/** A place between two declarations, and below the imports. */
function gapFor(file: GoFile, offset: number): number {
  const { text, declarations } = file;
  const header = declarations.findLast(({ kind }) => kind === 'package' || kind === 'import');
  if (header && offset <= header.start) return gapAfter(file, header);
  const declaration = declarationAt(file, offset - 1);
  if (!declaration) return 0;
  const onBlankLine = text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === '';
  const mayBeInText = /\*\/|`/.test(text.slice(offset, declaration.end));
  const afterCode = !mayBeInText && skipTrivia(text, offset) >= declaration.end;
  return onBlankLine && afterCode ? offset : gapAfter(file, declaration);
}

/** Before the next declaration, which keeps its comment. */
function gapAfter({ text }: GoFile, { end }: Declaration): number {
  return (end < text.length ? docComment(text, end)?.start : undefined) ?? end;
}

/** Puts code in the white space around `at`, with one empty line on each side. */
function fill(text: string, at: number, code: string): TextEdit {
  const start = text.slice(0, at).trimEnd().length;
  const end = text.length - text.slice(at).trimStart().length;
  return { start, end, text: `${start > 0 ? '\n\n' : ''}${code}${end < text.length ? '\n' : ''}` };
}

/** For an import with no alias this is a guess, from the customs of naming modules. */
function localName({ path, alias }: Import): string {
  return alias ?? path.replace(/[/.]v\d+$/, '').replace(/^.*[/-]/, '');
}

const namesAtLineStart = new RegExp(
  `^(?:var|const)?[ \\t(]*(${identifier}(?:, *${identifier})*)`,
  'gmu',
);

/** For `var` and `const` it may give too many, which only makes a new name longer. */
function declaredNames(declaration: Declaration): string[] {
  const { kind, text } = declaration;
  if (kind === 'var' || kind === 'const') {
    return [...text.matchAll(namesAtLineStart)].flatMap(([, names]) => names!.split(/, */));
  }
  if (kind !== 'type' && kind !== 'func') return [];
  const single = nameAfterKeyword(declaration);
  if (single) return [single];
  return kind === 'type' ? typeSpecsOf(declaration).map(({ name }) => name) : [];
}
