// Rules out nearly every pair of structs as twins by their first two words, which needs no parse.
// It may find a struct in a comment or take a defined one for anonymous, but it misses none.
import { skipTrivia } from '../../go/lexer';
import type { Struct } from '../../go/model';

/** The structs to look among. Two defined types are never the same, however they are spelled. */
export type Among = 'all' | 'anonymous';

const opening = /\bstruct(?:\s|\/\*[^*]*\*\/)*\{/g;
const definedHead = /(?<=(?:^|\n)type \w{1,100} )/y;
/** Without any qualifier. */
const word = /\*?[ \t]*(?:[^\s,;[`"/}]*\.)?([^\s,;[`"/}(*<]*)/y;
/** The rest of a line that surely holds one field with one name. */
const plainLine = /[^\n{}(),;`"/]*(?:`[^`\n]*`)?[ \t]*(?:\/\/.*)?\r?\n/y;

/** The keys of the structs in a text. */
export function openingsIn(text: string): string[] {
  const at = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const keys: string[] = [];
  for (const { index, 0: head } of text.matchAll(opening)) {
    const first = at(word, skipTrivia(text, index + head.length))![1]!;
    if (!first) continue;
    const isPlain = at(plainLine, word.lastIndex);
    const second = isPlain ? at(word, skipTrivia(text, plainLine.lastIndex))![1] : '?';
    keys.push(`all ${first} ${second}`);
    if (!at(definedHead, index)) keys.push(`anonymous ${first} ${second}`);
  }
  return keys;
}

/** A twin of the struct has one of these keys. */
export function openingsOf({ fields }: Struct, among: Among): string[] {
  const first = fields[0]?.names[0];
  const second = fields[0]?.names[1] ?? fields[1]?.names[0];
  return [`${among} ${first?.text} ${second?.text ?? ''}`, `${among} ${first?.text} ?`];
}
