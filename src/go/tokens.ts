import { endOfText, keywords } from './lexer';

/**
 * Visits each word, literal, comment and other character from `from` on. Where Go would insert a
 * semicolon, the line break is visited as `;`. `visit` may return an offset on the line to skip to.
 */
export function forEachToken(
  text: string,
  from: number,
  visit: (token: string, start: number) => number | void,
): void {
  let last = ';';
  for (let at = from; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code <= 0x20 || code === 0xfeff) {
      if (code === 0x0a && canEndStatement(last)) visit((last = ';'), at);
      at++;
      continue;
    }
    let end = at + 1;
    if (isWordCode(code)) while (isWordCode(text.charCodeAt(end))) end++;
    else if (code === 0x2f || isQuoteCode(code)) end = endOfText(text, at);
    else if ((code === 0x2b || code === 0x2d) && text.charCodeAt(end) === code) end++;
    const token = text.slice(at, end);
    const skipTo = visit(token, at);
    if (!isComment(token)) last = token;
    else if (token.includes('\n') && canEndStatement(last))
      visit((last = ';'), text.indexOf('\n', at));
    at = skipTo ?? end;
  }
}

export function isComment(token: string): boolean {
  return token.length > 1 && token.charCodeAt(0) === 0x2f;
}

export function isName(token: string): boolean {
  return isWordCode(token.charCodeAt(0)) && !keywords.has(token);
}

function isWordCode(code: number): boolean {
  const lower = code | 0x20;
  return (
    (lower >= 0x61 && lower <= 0x7a) ||
    (code >= 0x30 && code <= 0x39) ||
    code === 0x5f ||
    code >= 0x80
  );
}

function isQuoteCode(code: number): boolean {
  return code === 0x22 || code === 0x27 || code === 0x60;
}

const lastTokens = new Set([
  ')',
  ']',
  '}',
  '++',
  '--',
  'break',
  'continue',
  'fallthrough',
  'return',
]);

function canEndStatement(token: string): boolean {
  return lastTokens.has(token) || isName(token) || isQuoteCode(token.charCodeAt(0));
}
