import { docComment } from '../go/comments';
import { declarationAt, type GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { allStructs, structsOf, withNested } from '../go/structs';
import { lineEnd, lineStart } from '../text/lines';
import { overlaps, touches, type Span } from '../text/span';

/** The fields to act on, by struct. */
export type Selection = ReadonlyMap<Struct, readonly Field[]>;

export function selectAll(file: GoFile): Selection {
  return new Map(allStructs(file).map((struct) => [struct, struct.fields]));
}

/** These structs, with those nested in them. */
export function selectStructs(structs: readonly Struct[]): Selection {
  return new Map(structs.flatMap(withNested).map((struct) => [struct, struct.fields]));
}

/** For each span the fields that it covers or, if it covers none, the struct at its start. */
export function selectAt(file: GoFile, spans: readonly Span[]): Selection {
  const chosen = new Map<Struct, Set<Field>>();
  for (const span of spans) {
    const covered = fieldsIn(file, span);
    const atCursor = covered.size > 0 ? undefined : structAt(file, span.start);
    for (const [struct, fields] of atCursor ? selectStructs([atCursor]) : covered) {
      chosen.set(struct, new Set([...(chosen.get(struct) ?? []), ...fields]));
    }
  }
  return new Map([...chosen].map(([struct, fields]) => [struct, [...fields]]));
}

type NameTest = (name: string) => boolean;

/** The fields whose own name and whose struct's name pass the tests, with the structs in their types. */
export function selectByName(
  file: GoFile,
  tests: { struct?: NameTest; field?: NameTest },
): Selection {
  const { struct: structTest, field: fieldTest } = tests;
  const named = allStructs(file).filter(
    ({ name }) => !structTest || (name !== undefined && structTest(name)),
  );
  const selection = new Map<Struct, readonly Field[]>();
  for (const struct of selectStructs(named).keys()) {
    if (selection.has(struct)) continue;
    const fields = struct.fields.filter(
      ({ names }) => !fieldTest || names.some(({ text }) => fieldTest(text)),
    );
    if (fields.length > 0 || !fieldTest) selection.set(struct, fields);
    for (const nested of fields.flatMap((field) => field.structs).flatMap(withNested))
      selection.set(nested, nested.fields);
  }
  return selection;
}

function fieldsIn(file: GoFile, span: Span): Selection {
  const selection = new Map<Struct, readonly Field[]>();
  if (span.start === span.end) return selection;
  const within = ({ body }: Struct): boolean =>
    touches(body, span.start) && touches(body, span.end);
  const declarations = file.declarations.filter((declaration) => overlaps(declaration, span));
  for (const struct of declarations.flatMap(structsOf).flatMap(withNested)) {
    const fields = struct.fields.filter(
      (field) => overlaps(field.span, span) && !field.structs.some(within),
    );
    if (fields.length > 0) selection.set(struct, fields);
  }
  return selection;
}

/**
 * The innermost struct at a cursor. An outermost one's name, doc comment, and first and last line
 * count as part of it; a nested one's name is a field of the struct around it.
 */
export function structAt(file: GoFile, offset: number): Struct | undefined {
  const declaration = declarationAt(file, offset);
  if (!declaration) return undefined;
  const own = structsOf(declaration);
  const inside = own
    .flatMap(withNested)
    .findLast(({ span, fields }) => touches(span, offset) && fields.length > 0);
  if (inside) return inside;

  // A doc comment stands before the keyword, so in the text of the declaration above.
  const next = declarationAt(file, declaration.end);
  const near = next && next !== declaration ? [...own, ...structsOf(next)] : own;
  const { text } = file;
  const surroundings = ({ headStart, span }: Struct): Span => ({
    start: lineStart(text, docComment(text, headStart)?.start ?? headStart),
    end: lineEnd(text, span.end),
  });
  return (
    near.find(({ headStart, span }) => touches({ start: headStart, end: span.end }, offset)) ??
    near.find((struct) => touches(surroundings(struct), offset))
  );
}

/** The field of `struct` at a cursor, or else on its line. */
export function fieldAt(file: GoFile, struct: Struct, offset: number): Field | undefined {
  const line = { start: lineStart(file.text, offset), end: lineEnd(file.text, offset) };
  const onLine = struct.fields.filter(({ span }) => overlaps(span, line));
  return onLine.findLast(({ span }) => span.start <= offset) ?? onLine[0];
}
