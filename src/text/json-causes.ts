/** What people paste in the belief that it is JSON, by how it starts. */
const causes: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^(?:\.\.\.|…)/, 'The dots stand for something left out; delete them'],
  [/^[+-]?(?:NaN|Inf(?:inity)?)\b/i, 'JSON has no NaN or Infinity; write a number or null'],
  [/^(?:True|False|None)\b/, "This is Python's spelling; JSON has true, false and null"],
  [/^undefined\b/, 'JSON has no undefined; write null'],
  [/^'/, 'Keys and strings take double quotes, not single ones'],
  [/^[“”„‘’«]/, 'Keys and strings take straight double quotes, not curly ones'],
  [/^\\"/, 'The quotes are escaped, as inside a string; take the backslashes out'],
  [/^#/, 'A comment in JSON starts with //'],
  [/^\/\*/, 'The comment is never closed'],
  [/^```/, 'There are several Markdown code blocks; keep one'],
  [/^<[!?]|^<html/i, 'This is HTML or XML, not JSON'],
  [/^</, 'A placeholder or markup stands where a JSON value belongs'],
  [/^(?:[+-]?\.?\d+[a-df-zA-DF-Z_]|[+.]\d|-?0\d|-?\d+\.(?!\d)|-(?!\d))/, 'The number is malformed'],
  [/^(?!(?:true|false|null)\b)[\p{L}_$]/u, 'Unexpected text; keys and strings take double quotes'],
];

/** Why the text that a JSON reader stopped at is wrong, if it is a known slip. */
export function jsonCause(rest: string): string | undefined {
  return causes.find(([start]) => start.test(rest))?.[1];
}
