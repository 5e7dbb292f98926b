// What the code says about a field, as plain text.
import { docComment, trailingComments } from '../go/comments';
import type { Field, Struct } from '../go/model';
import { oneLine } from '../navigation/names';
import { textOf, type Span } from '../text/span';

/** The type as written, without the fields of any struct in it. */
export function typeText(text: string, { typeSpan, structs }: Field): string {
  let written = '';
  let start = typeSpan.start;
  for (const { span, fields } of structs) {
    written += `${text.slice(start, span.start)}struct{${fields.length > 0 ? '...' : ''}}`;
    start = span.end;
  }
  written += text.slice(start, typeSpan.end);
  return /[\s/]/.test(written) ? oneLine(written, { start: 0, end: written.length }) : written;
}

/** The comment above the field, or else the one after it, without directives such as `//nolint:x`. */
export function docText(text: string, { span }: Field): string {
  const above = docComment(text, span.start);
  return proseOf(text, above ? [above] : trailingComments(text, span.end));
}

export function structDocText(text: string, { headStart }: Struct): string {
  const above = docComment(text, headStart);
  return proseOf(text, above ? [above] : []);
}

function proseOf(text: string, comments: readonly Span[]): string {
  return comments
    .flatMap((comment) => textOf(text, comment).split('\n'))
    .map((line) => line.trim())
    .filter((line) => !/^\/\/(?:[a-z]+:\S|nolint\b| ?\+[a-z])/.test(line))
    .map((line) => line.replace(/\*\/$/, '').replace(/^(?:\/\/|\/\*+|\*(?= |$))/, ''))
    .map(inOneLine)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

export function inOneLine(prose: string): string {
  return prose.replace(/\s+/g, ' ').trim();
}
