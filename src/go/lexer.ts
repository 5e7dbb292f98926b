import { lineEnd } from '../text/lines';

/** A Go identifier, as the source of a regular expression with the `u` flag. */
export const identifier = '[\\p{L}_][\\p{L}\\p{Nd}_]*';

/**
 * The same for code, in which whatever is beyond ASCII can only be part of a name. V8 takes a
 * millisecond to build each Unicode class, and a short run of the command feels that.
 */
export const nameStart = '[^\\s\\0-@[-^`{-\\x7f]';
export const namePart = '[^\\s\\0-/:-@[-^`{-\\x7f]';
export const nameInCode = `${nameStart}${namePart}*`;

const isNamePart = new RegExp(namePart);

export const keywords: ReadonlySet<string> = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface
  map package range return select struct switch type var`.split(/\s+/),
);

const MARK = 1;
const OPENS_TEXT = 2;
const classes = new Uint8Array(128);
for (const char of '\n;(){}[]') classes[char.charCodeAt(0)] = MARK;
for (const char of '/"\'`') classes[char.charCodeAt(0)] = OPENS_TEXT;

/** The next bracket, semicolon or line break outside comments and literals, or the text's length. */
export function nextMark(text: string, from: number): number {
  for (let at = from; at < text.length;) {
    const code = text.charCodeAt(at);
    const kind = code < 128 ? classes[code] : 0;
    if (kind === MARK) return at;
    at = kind === OPENS_TEXT ? endOfText(text, at) : at + 1;
  }
  return text.length;
}

/** The end of the comment or literal that starts at `start`. An unclosed literal ends with its line. */
export function endOfText(text: string, start: number): number {
  const first = text[start];
  if (first === '`') return endOfRawString(text, start);
  if (first !== '/') return endOfQuoted(text, start);
  if (text[start + 1] === '/') return lineEnd(text, start);
  if (text[start + 1] !== '*') return start + 1;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

function endOfQuoted(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 0x0a) break;
    if (code === 0x5c && text[at + 1] !== '\n') at++;
  }
  return lineEnd(text, start);
}

const restOfRawLine = /[^`\n]*/y;

function endOfRawString(text: string, start: number): number {
  restOfRawLine.lastIndex = start + 1;
  restOfRawLine.test(text);
  const stop = restOfRawLine.lastIndex;
  if (text[stop] === '`') return stop + 1;
  const close = text.indexOf('`', stop);
  return close < 0 || belongsToAnother(text, start, close) ? lineEnd(text, start) : close + 1;
}

/**
 * Go pairs an unclosed backtick with the next one, which turns the rest of the file inside out.
 * Where that reading cannot be valid code, the later backtick opens a literal of its own.
 */
function belongsToAnother(text: string, open: number, close: number): boolean {
  const after = text.slice(close + 1, close + 40);
  if (/^\p{L}/u.test(after)) return true;
  const before = /([\p{L}\p{Nd}_]+|[\])}])[ \t]*$/u.exec(text.slice(Math.max(0, open - 80), open));
  const isTag = before !== null && !keywords.has(before[1]!);
  return (
    isTag &&
    (!/^[ \t]*(?:[\r\n;}]|\/[/*]|$)/.test(after) || text.slice(open, close).includes('\n}'))
  );
}

/** Skips white space and comments. */
export function skipTrivia(text: string, from: number): number {
  let at = from;
  for (;;) {
    if (text.charCodeAt(at) <= 0x20) at++;
    else if (text.startsWith('//', at) || text.startsWith('/*', at)) at = endOfText(text, at);
    else return at;
  }
}

/** Skips spaces and tabs. */
export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at;
}

/** Where the `struct` keyword stands whose body the brace at `brace` opens; -1 if it opens none. */
export function structKeywordBefore(text: string, brace: number): number {
  let end = brace;
  while (text.charCodeAt(end - 1) <= 0x20) end--;
  const start = end - 'struct'.length;
  if (text[end - 1] !== 't' || !text.startsWith('struct', start) || start < 0) return -1;
  if (isNamePart.test(text.charAt(start - 1))) return -1;
  // A comment that ends in the word, above a block of its own.
  const lineBefore =
    end + 1 < brace || text[end] === '\n' ? text.slice(Math.max(0, start - 200), start) : '';
  return /\/\/.*$/.test(lineBefore) ? -1 : start;
}
