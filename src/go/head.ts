import type { Span } from '../text/span';
import { keywords, nameInCode, namePart, nameStart } from './lexer';

/** What the words before a `struct` keyword say about it; see `Struct`. */
export interface Head {
  readonly headStart: number;
  readonly name: string | undefined;
  readonly defined: boolean;
}

const maxHeadLength = 600;

/** `type T`, `var a, b []`, `rows := []*`, or the last of `n int, opts *`. Brackets are masked by #. */
const head = new RegExp(
  `(?<=^|,)(\\s*)(?:(type|var)\\s+)?(${nameInCode})(?:\\s*,\\s*${nameInCode})*(?!${namePart})` +
    `((?:[\\s#*&]|:?=|<-|\\.\\.\\.|map|chan)*)$`,
  'u',
);

/** Tells `[T any]` and `[K, V any]` from an array's length. */
const typeParameters = new RegExp(
  `^\\s*\\[\\s*${nameInCode}(?:\\s*,|\\s+(?:${nameStart}|[~[]|\\*\\S))`,
  'u',
);

/** `lead` runs from the start of the statement to the `struct` keyword. */
export function readHead(text: string, lead: Span, inTypeGroup: boolean): Head {
  const written = lead.end - lead.start > maxHeadLength ? '' : text.slice(lead.start, lead.end);
  const code = written.replace(/\/\*.*?\*\//g, (comment) => ' '.repeat(comment.length));
  const match = head.exec(maskBrackets(code));
  const [, indent = '', keyword, name, rest = ''] = match ?? [];
  if (!match || keywords.has(name!))
    return { headStart: lead.end, name: undefined, defined: false };

  const between = code.slice(code.length - rest.length);
  const direct =
    rest.trim() === '' ||
    (/^\s*#+\s*$/.test(rest) && typeParameters.test(between) && !/\]\s*\[\]\s*$/.test(between));
  return {
    headStart: lead.start + match.index + indent.length,
    name,
    defined: direct && (keyword === 'type' || inTypeGroup),
  };
}

function maskBrackets(code: string): string {
  if (!code.includes('[')) return code;
  let depth = 0;
  return code.replace(/[^]/g, (char) => {
    if (char === '[') depth++;
    const masked = depth > 0 ? '#' : char;
    if (char === ']' && depth > 0) depth--;
    return masked;
  });
}
