import { escapeText } from './quote';

/** What Go escapes in a quoted string: all but letters, marks, numbers, punctuation, symbols and the space. */
const escaped = /[\\"]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;

/** A string as Go's `%q` prints it, or with `asciiOnly` its `%+q`. */
export function goQuote(text: string, { asciiOnly = false } = {}): string {
  return `"${text.replace(asciiOnly ? /[\\"]|[^ -~]/gu : escaped, escapeCharacter)}"`;
}

function escapeCharacter(char: string): string {
  const short = escapeText(char);
  if (/^\\.$/.test(short)) return short;
  const code = char.codePointAt(0)!;
  const [prefix, digits] = code < 0x80 ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
  return `\\${prefix}${code.toString(16).padStart(digits, '0')}`;
}
