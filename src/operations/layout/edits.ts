import { declarationAt, type GoFile } from '../../go/file';
import type { Field, Struct } from '../../go/model';
import { structsOf } from '../../go/structs';
import type { TextEdit } from '../../text/edits';
import { once } from '../../util/once';
import { finish, type Steps } from '../../util/steps';
import { createTable } from './columns';
import { layOutField } from './field';
import { editsOf, type Part } from './parts';
import { canSpread, indentUnit, lineFinder, type Line } from './shape';

/** A struct's new tag literals, one per field name: '' for none, undefined to keep the old one. */
export type Literals = readonly (string | undefined)[];

interface Work {
  readonly text: string;
  readonly changes: ReadonlyMap<Struct, Literals>;
  readonly lineAt: (offset: number) => Line;
  /** One level of indentation. */
  readonly unit: () => string;
}

/**
 * The one step that turns new tags into edits. Each changed struct gets the columns that gofmt would
 * give it, and nothing outside it changes but the columns of a struct around one that grows.
 */
export function layOut(file: GoFile, changes: ReadonlyMap<Struct, Literals>): TextEdit[] {
  return finish(layOutSteps(file, changes));
}

/** The same, one outermost struct at a time. */
export function* layOutSteps(
  file: GoFile,
  changes: ReadonlyMap<Struct, Literals>,
): Steps<TextEdit[]> {
  const { text } = file;
  const work = { text, changes, lineAt: lineFinder(text), unit: once(() => indentUnit(text)) };
  const declarations = new Set(
    [...changes.keys()].map(({ span }) => declarationAt(file, span.start)!),
  );
  const edits: TextEdit[] = [];
  for (const struct of [...declarations].sort((a, b) => a.start - b.start).flatMap(structsOf)) {
    for (const edit of layOutStruct(work, struct)) edits.push(edit);
    yield;
  }
  return edits;
}

/** `outerIndent` is given when the struct's first line is new, as in a struct that is being spread. */
function layOutStruct(work: Work, struct: Struct, outerIndent?: string): TextEdit[] {
  const { text, lineAt } = work;
  const literals = work.changes.get(struct);
  const nestedGrows = struct.fields.some((field) =>
    field.structs.some((nested) => spreads(work, nested)),
  );
  const nestedEdits = (field: Field, indent?: string): TextEdit[] =>
    field.structs.flatMap((nested) => layOutStruct(work, nested, indent));
  if (!literals && !nestedGrows) return struct.fields.flatMap((field) => nestedEdits(field));

  const spread = spreads(work, struct);
  const closingIndent = spread ? (outerIndent ?? lineAt(struct.span.start).indent) : undefined;
  const indent = spread ? closingIndent + work.unit() : undefined;
  const table = createTable();
  const parts: Part[] = [];
  const breakLine = (start: number, end: number, to = indent): void => {
    if (spread) parts.push({ start, end, pieces: [lineAt(start).newline + to] });
  };

  if (spread) {
    const keywordEnd = struct.span.start + 'struct'.length;
    parts.push({ start: keywordEnd, end: struct.body.start - 1, pieces: [' '] });
  }
  let row = 0;
  let previousEnd = struct.body.start;
  struct.fields.forEach((field, index) => {
    const before = text.slice(previousEnd, field.span.start);
    const sharesLine =
      !spread &&
      (!before.includes('\n') ||
        !text
          .slice(field.span.end, struct.fields[index + 1]?.span.start ?? Infinity)
          .includes('\n'));
    if (sharesLine || before.indexOf('\n') !== before.lastIndexOf('\n')) table.endSection();
    breakLine(previousEnd, field.span.start);

    const own = field.names.map(() => literals?.[row++] ?? field.tag?.text ?? '');
    const separator = (): string =>
      sharesLine
        ? '; '
        : lineAt(field.span.start).newline + (indent ?? lineAt(field.span.start).indent);
    const nested = nestedEdits(field, indent);
    const fieldParts = layOutField(table, text, {
      field,
      literals: own,
      nested,
      separator,
      sharesLine,
    });
    // A broken field still takes its room in the columns, so that its neighbours do not jump.
    if (!field.broken) for (const part of fieldParts) parts.push(part);
    previousEnd = field.span.end;
  });
  breakLine(previousEnd, struct.body.end, closingIndent);
  table.endSection();
  return editsOf(text, parts);
}

/** gofmt spreads a one-line struct that has a tag, or a field of several lines. */
function spreads(work: Work, struct: Struct): boolean {
  let row = 0;
  const literals = work.changes.get(struct);
  const grows = struct.fields.some((field) => {
    const own = literals?.slice(row, (row += field.names.length));
    return (
      (!field.tag && own?.some(Boolean)) || field.structs.some((nested) => spreads(work, nested))
    );
  });
  return grows && canSpread(struct, work.text);
}
