import type { Field, Struct } from '../../go/model';
import { skipBlanks } from '../../go/lexer';
import { lineEnd, lineStart } from '../../text/lines';
import { textOf, touches, type Span } from '../../text/span';

/** Whether `A, B int` can become two fields without a comment losing its place. */
export function canSplit({ names, span, typeSpan }: Field, text: string): boolean {
  return names.length === 1 || !text.slice(span.start, typeSpan.start).includes('/');
}

/** Of the structs that gain a tag, those that gofmt would then spread over several lines. */
export function spreadingStructs(text: string, gaining: readonly Struct[]): Set<Struct> {
  return new Set(gaining.filter((struct) => canSpread(struct, text)));
}

/** Whether the struct is on one line, with nothing but blanks and semicolons around its fields. */
export function canSpread({ body, fields, closed }: Struct, text: string): boolean {
  if (!closed || textOf(text, body).includes('\n') || fields.some(({ broken }) => broken))
    return false;
  const starts = [...fields.map(({ span }) => span.start), body.end];
  return starts.every((start, i) =>
    /^[ \t;]*$/.test(text.slice(fields[i - 1]?.span.end ?? body.start, start)),
  );
}

/** A line, and what new lines beside it start and end with. */
export interface Line extends Span {
  readonly indent: string;
  readonly newline: string;
}

/** Finds the line at an offset. It remembers the last one, which may hold thousands of structs. */
export function lineFinder(text: string): (offset: number) => Line {
  let line: Line | undefined;
  return (offset) => {
    if (line && touches(line, offset)) return line;
    const start = lineStart(text, offset);
    const indent = text.slice(start, skipBlanks(text, start));
    return (line = { start, end: lineEnd(text, offset), indent, newline: newlineAt(text, offset) });
  };
}

/** A tab, unless the file is indented with spaces. */
export function indentUnit(text: string): string {
  return text.includes('\n\t') ? '\t' : (/[{(]\r?\n( +)\S/.exec(text)?.[1] ?? '\t');
}

/** The line end in use at `offset`, as files may mix them. */
export function newlineAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}
