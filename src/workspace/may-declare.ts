// Rules out most files of a package as the home of a name, without parsing them. What it learns is
// kept with each text, so a keystroke in one file does not search the others again.
import { nameInCode } from '../go/lexer';
import type { Source } from './source';

/** No name follows the keyword in a group, or where a comment stands between. */
const typeKeyword = new RegExp(`\\btype(?:\\s+(${nameInCode})|\\s*[(/])`, 'g');

const typeNames = new WeakMap<Source, { names: Set<string>; hidesSome: boolean }>();

export function mayDeclareType(source: Source, name: string): boolean {
  if (source.isParsed) return true;
  let known = typeNames.get(source);
  if (!known) {
    known = { names: new Set(), hidesSome: false };
    for (typeKeyword.lastIndex = 0; ;) {
      const match = typeKeyword.exec(source.text);
      if (!match) break;
      if (match[1]) known.names.add(match[1]);
      else known.hidesSome = true;
      // A comment that ends in the word may stand above a declaration.
      typeKeyword.lastIndex = match.index + 1;
    }
    typeNames.set(source, known);
  }
  return known.names.has(name) || (known.hidesSome && mentions(source, name));
}

/** A method is given as `Type.Method`. Few methods are asked for, so that word is tried first. */
export function mayDeclareValue(source: Source, name: string): boolean {
  if (source.isParsed) return true;
  const dot = name.indexOf('.');
  return mentions(source, name.slice(dot + 1)) && (dot < 0 || mentions(source, name.slice(0, dot)));
}

const words = new WeakMap<Source, Map<string, boolean>>();

function mentions(source: Source, word: string): boolean {
  let known = words.get(source);
  if (!known) words.set(source, (known = new Map<string, boolean>()));
  let found = known.get(word);
  if (found === undefined) known.set(word, (found = source.text.includes(word)));
  return found;
}
