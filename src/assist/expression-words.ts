import type { KeyInfo } from '../keys/lookup';
import { expressionFunctions, type ExpressionFunction } from '../tagexpr/syntax/functions';

/** The functions that a key's expressions can call. */
export function functionsOf({ functions }: KeyInfo): ExpressionFunction[] {
  return expressionFunctions.filter(
    ({ name, validatorOnly }) => !validatorOnly || functions?.includes(name),
  );
}

/** Whether a cursor that comes after this much of an expression is inside a string. */
export function endsInString(before: string): boolean {
  return (before.match(/(?<!\\)'/g)?.length ?? 0) % 2 === 1;
}

/** The run of name characters, and of dots if asked, that `text` ends with. */
export function lastWord(text: string, characters = /\w/): string {
  let start = text.length;
  while (characters.test(text.charAt(start - 1))) start--;
  return text.slice(start);
}
