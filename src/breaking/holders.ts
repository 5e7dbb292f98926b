// The types that name a given type, and so may carry it to a library.
import type { Declaration } from '../go/declarations';
import { nameInCode } from '../go/lexer';
import { outlinesOf } from '../go/structs';
import { textOf } from '../text/span';
import { contextIn, fileAt } from '../workspace/contexts';
import type { Indexer } from '../workspace/file-index';
import { filesWithKey } from '../workspace/search';
import { subjectsIn, type Subject } from './subjects';

const wordOrText = new RegExp(`//.*|\`[^\`]*\`|(${nameInCode})`, 'gu');
const knownWords = new WeakMap<object, readonly string[]>();

/** The names in some code, without those in its comments and tags. */
export function wordsIn(code: string): string[] {
  return [...new Set(Array.from(code.matchAll(wordOrText), ([, word = '']) => word))];
}

/** The names in a type declaration, or in the structs of any other. */
export function wordsInTypes(declaration: Declaration): readonly string[] {
  let words = knownWords.get(declaration.identity);
  if (words) return words;
  const { kind, text, identity } = declaration;
  const parts =
    kind === 'type' ? [text] : outlinesOf(declaration).map(({ body }) => textOf(text, body));
  words = wordsIn(parts.join('\n'));
  knownWords.set(identity, words);
  return words;
}

const byWordsInTypes: Indexer = (source) =>
  source.isTest || !source.text.includes('struct')
    ? []
    : source.file().declarations.flatMap(wordsInTypes);

/** Some may mean another type of that name. */
export function possibleHolders({ context, name, isNamedType, declaration }: Subject): Subject[] {
  if (name === undefined) return [];
  if (!isNamedType) return subjectsIn(declaration, context);
  const paths = new Set([context.file.path, ...filesWithKey(context, byWordsInTypes, name)]);
  const { importPath, folder } = context.package;
  return [...paths].flatMap((path) => {
    const file = fileAt(context, path);
    const isBeside = path.lastIndexOf('/') === folder.length && path.startsWith(folder);
    if (!isBeside && !file.imports.some((each) => each.path === importPath)) return [];
    const around = contextIn(context, file);
    return file.declarations
      .filter((each) => wordsInTypes(each).includes(name))
      .flatMap((each) => subjectsIn(each, around));
  });
}
