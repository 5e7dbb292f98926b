import { goQuote } from '../../tag/go-quote';

export type Data = string | number | null | Data[] | { readonly [key: string]: Data };

/** Go's encoder also escapes what HTML or JavaScript would misread. */
export function asJson(data: Data): string {
  return JSON.stringify(data, undefined, '\t').replace(
    /[<>&\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** As a Vim script expression. There the outermost `func` is called `fn`. */
export function asVim(data: Data, outermost = true): string {
  if (typeof data === 'string') return goQuote(data);
  if (typeof data === 'number' || data === null) return String(data);
  if (Array.isArray(data)) return `[${data.map((item) => asVim(item, false)).join(', ')}]`;
  const members = Object.entries(data).map(
    ([key, value]) => `"${outermost && key === 'func' ? 'fn' : key}": ${asVim(value, false)}`,
  );
  return `{${members.join(', ')}}`;
}
