// What checks ask of the other declarations in a struct's file. Findings are kept by declaration, so
// these are questions, which are asked again when the file changes.
import { keysInTags, type Context } from '../context';
import type { GoFile } from '../go/file';
import { allStructs } from '../go/structs';
import { ask, type Question } from '../workspace/tracked';

function about(
  name: string,
  test: (file: GoFile, word: string) => boolean,
): (context: Context, word: string) => boolean {
  const question: Question<[word: string], boolean> = {
    name,
    answer: ({ file }, word) => test(file, word),
    fingerprint: (answer) => [answer],
  };
  return (context, word) => ask(context, question, word);
}

export const embedsType = about('file embeds', (file, type) =>
  allStructs(file).some(({ fields }) =>
    fields.some(({ embedded, names }) => embedded && names[0]!.text === type),
  ),
);

export const hasMethodsOf = about('file has methods', ({ declarations }, type) =>
  declarations.some(({ text }) => /^func *\((?:\w+ +)?\*?(\w+)/.exec(text)?.[1] === type),
);

/** Leaving out the struct that asks, at least two in three have the key. */
export const isMostlyTagged = about('file is tagged', (file, key) => {
  const structs = allStructs(file).filter(({ fields }) => fields.length > 0);
  const tagged = structs.filter(({ fields }) => keysInTags(fields).has(key));
  return 3 * tagged.length >= 2 * (structs.length - 1);
});
