import type { Declaration } from '../go/declarations';
import type { GoFile, Import } from '../go/file';
import type { TextEdit } from '../text/edits';

function specOf({ path, alias }: Import): string {
  return alias ? `${alias} "${path}"` : `"${path}"`;
}

/** The declaration that imports these, in the order given; empty if there are none. */
export function importDeclaration(imports: readonly Import[]): string {
  const specs = imports.map(specOf);
  if (specs.length <= 1) return specs.map((spec) => `import ${spec}\n`).join('');
  return `import (\n${specs.map((spec) => `\t${spec}\n`).join('')})\n`;
}

/** Adds standard packages to an import declaration of the file, if it has one of a plain form. */
export function extendImports(file: GoFile, imports: readonly Import[]): TextEdit[] | undefined {
  for (const declaration of file.declarations) {
    if (declaration.kind !== 'import') continue;
    const edits = extendGroup(declaration, imports) ?? makeGroup(declaration, imports);
    if (edits) return edits;
  }
  return undefined;
}

const isStandard = (path: string): boolean => !path.split('/')[0]!.includes('.');

/** gofmt sorts each block of lines by path, and by custom the standard library's comes first. */
function extendGroup(
  { text, start }: Declaration,
  imports: readonly Import[],
): TextEdit[] | undefined {
  const opening = /^import \(\r?\n/.exec(text);
  if (!opening) return undefined;
  const specLine = /(?:[ \t]*\/\/.*\r?\n)*[ \t]*(?:[\w.]+ )?"([^"\n]*)"[ \t]*(?:\/\/.*)?\r?\n/gy;
  specLine.lastIndex = opening[0].length;
  const block = [...text.matchAll(specLine)];
  const top = start + opening[0].length;
  const lineOf = (each: Import): string => `\t${specOf(each)}\n`;
  const last = block.at(-1);
  if (!last || !isStandard(block[0]![1]!)) {
    return [{ start: top, end: top, text: imports.map(lineOf).join('') + (last ? '\n' : '') }];
  }
  return imports.map((each) => {
    const later = block.find(([, path]) => path! > each.path);
    const at = start + (later?.index ?? last.index + last[0].length);
    return { start: at, end: at, text: lineOf(each) };
  });
}

function makeGroup(
  { text, start }: Declaration,
  imports: readonly Import[],
): TextEdit[] | undefined {
  const [line, alias, path] = /^import (?:([\w.]+) )?"([^"\n]*)"(?=\r?\n|$)/.exec(text) ?? [];
  // cgo's import must stay alone under its comment.
  if (!line || !path || path === 'C' || !isStandard(path)) return undefined;
  const all = [...imports, { path, alias }].sort((a, b) => (a.path < b.path ? -1 : 1));
  return [{ start, end: start + line.length, text: importDeclaration(all).trimEnd() }];
}
