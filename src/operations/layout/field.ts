import { trailingComments } from '../../go/comments';
import { skipBlanks } from '../../go/lexer';
import type { Field } from '../../go/model';
import { editedText, type TextEdit } from '../../text/edits';
import { textOf } from '../../text/span';
import { runsOf } from '../../util/lists';
import type { Gap, Table } from './columns';
import { literalParts, type Part } from './parts';

interface FieldLayout {
  readonly field: Field;
  /** For each name; '' for no tag. */
  readonly literals: readonly string[];
  /** The edits inside its type. */
  readonly nested: readonly TextEdit[];
  /** What goes between the fields that it is split into. */
  readonly separator: () => string;
  /** With another field or a brace, so that it belongs to no column. */
  readonly sharesLine: boolean;
}

/**
 * Writes a field into the table, in the cells that gofmt uses: name, type, an empty one, tag, comment.
 * An untagged field's comment takes the empty cell, and an embedded field's tag the type's.
 */
export function layOutField(table: Table, text: string, layout: FieldLayout): Part[] {
  const { field, literals, nested } = layout;
  const { typeSpan } = field;
  const parts: Part[] = [];
  const type = editedText(text, typeSpan, nested);
  const endLine = (): void => {
    table.endLine();
    if (layout.sharesLine) table.endSection();
  };
  /** Puts a gap in place of the blanks at `start`, and gives the offset after them. */
  const gapAt = (start: number, cells: number): number => {
    const end = skipBlanks(text, start);
    parts.push({ start, end, pieces: [table.gap(cells)] });
    return end;
  };

  // Names whose tags differ become fields of their own; the last keeps the type and tag as written.
  const runs = runsOf(field.names, (_a, _b, i) => literals[i - 1] === literals[i]);
  let written = 0;
  runs.slice(0, -1).forEach((names, i) => {
    const { end } = names.at(-1)!;
    table.write(text.slice(names[0]!.start, end));
    const pieces = [...restOfField(table, type, literals[written]!), layout.separator()];
    parts.push({ start: end, end: runs[i + 1]![0]!.start, pieces });
    endLine();
    written += names.length;
  });

  if (!field.embedded) {
    const { end } = field.names.at(-1)!;
    table.write(text.slice(runs.at(-1)![0]!.start, end));
    table.write(text.slice(gapAt(end, 1), typeSpan.start));
  }

  const opening = openingComment.exec(type)?.[1];
  if (opening !== undefined && text.startsWith(opening, typeSpan.start)) {
    table.write(opening);
    gapAt(typeSpan.start + opening.length, 1);
  }
  table.write(type);
  for (const edit of nested) parts.push({ ...edit, pieces: [edit.text] });

  const literal = literals.at(-1)!;
  const tagCells = field.embedded ? 1 : 2;
  if (literal && field.tag) {
    table.write(text.slice(gapAt(typeSpan.end, tagCells), field.tag.start));
    for (const part of literalParts(field.tag, literal)) parts.push(part);
  } else if (literal) {
    parts.push({ start: typeSpan.end, end: typeSpan.end, pieces: [table.gap(tagCells), literal] });
  } else if (field.tag) {
    parts.push({
      start: typeSpan.end + text.slice(typeSpan.end, field.tag.start).trimEnd().length,
      end: field.tag.end,
      pieces: [],
    });
  }
  // To gofmt a tag of several lines is one wide cell.
  table.write(literal.replaceAll('\n', ' '));

  let end = field.span.end;
  trailingComments(text, end).forEach((comment, i) => {
    gapAt(end, i === 0 && field.embedded && !literal ? 2 : 1);
    table.write(textOf(text, comment));
    end = comment.end;
  });
  endLine();
  if (literal.includes('\n')) table.endSection();
  return parts;
}

/** `struct { // comment`: gofmt aligns that comment with the cells above it. */
const openingComment = /^([^\n/`"]*[{(])[ \t]*(?:\/\/|\/\*.*\*\/\r?\n)/;

/** The type and tag of a field that is written afresh. */
function restOfField(table: Table, type: string, literal: string): (string | Gap)[] {
  const pieces: (string | Gap)[] = [table.gap()];
  const opening = openingComment.exec(type)?.[1];
  if (opening) {
    table.write(opening);
    pieces.push(opening, table.gap(), type.slice(opening.length).trimStart());
  } else pieces.push(type);
  table.write(type);
  if (literal) pieces.push(table.gap(2), literal);
  table.write(literal);
  return pieces;
}
