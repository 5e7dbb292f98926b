/** A status line and its headers, as `curl -i` prints them. A redirect or a proxy gives several. */
const responseHead = /HTTP\/[\d.]+ \d{3}.*\r*\n(?:[\w-]+:.*\r*\n)*\s*/y;

/** A fence that is indented may be part of a YAML string, unless the text starts with it. */
const fence = /(?:(?<![^])\s*|^)(?:```|~~~)[\w `~-]*$/gm;

/**
 * Blanks out what surrounds the data: the headers of an HTTP response, or a Markdown fence and the
 * prose around it. Every offset stays as it was.
 */
export function unwrapped(text: string): string {
  const [opening, closing, another] = text.matchAll(fence);
  if (opening && another) return blanked(text, opening.index, text.length);
  const end = closing?.index ?? (opening ? text.search(/(?:```|~~~)\s*$|$/) : text.length);
  let start = opening ? opening.index + opening[0].length : 0;
  if (end < start) return blanked(text, 0, end);
  responseHead.lastIndex = start + text.slice(start).search(/\S|$/);
  while (responseHead.test(text)) start = responseHead.lastIndex;
  return blanked(text, start, end);
}

function blanked(text: string, start: number, end: number): string {
  return text.slice(0, start).replace(/[^\n]/g, ' ') + text.slice(start, end);
}
