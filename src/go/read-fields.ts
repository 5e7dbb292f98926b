import type { TreeCursor } from 'web-tree-sitter';
import type { Field, FieldName, GoType, Struct, TagLiteral } from './model';
import { withTree } from './parser';
import { readType, type Parsed } from './read-type';

const opening = 'type _ struct{';

/**
 * Parses text from a struct's body, which stands at `start` in the file, and gives its fields, or
 * undefined on a syntax error. `nested` are the structs in it, whose own bodies have been blanked.
 */
export function readFields(
  body: string,
  start: number,
  nested: readonly Struct[],
): Field[] | undefined {
  const source = `${opening}${body}\n}\n`;
  const shift = start - opening.length;
  const byKeyword = new Map(nested.map((struct) => [struct.span.start - shift, struct]));
  const parsed: Parsed = { source, structAt: (index) => byKeyword.get(index) };

  return withTree(source, ({ rootNode }) => {
    const list = rootNode.hasError
      ? null
      : rootNode.descendantForIndex(opening.length - 1, opening.length)?.parent;
    if (!list || list.endIndex !== source.length - 1) return undefined;
    const fields: Field[] = [];
    const waiting = nested.toReversed();
    const cursor = list.walk();
    cursor.gotoFirstChild();
    while (cursor.gotoNextSibling()) {
      if (cursor.nodeType === 'field_declaration')
        fields.push(readField(cursor, parsed, shift, waiting));
    }
    cursor.delete();
    return fields;
  });
}

/** Takes the field's own structs off the end of `waiting`. */
function readField(cursor: TreeCursor, parsed: Parsed, shift: number, waiting: Struct[]): Field {
  const token = (): FieldName => {
    const { startIndex, endIndex } = cursor;
    return {
      start: startIndex + shift,
      end: endIndex + shift,
      text: parsed.source.slice(startIndex, endIndex),
    };
  };
  const names: FieldName[] = [];
  let type: GoType = { kind: 'unknown' };
  let written: FieldName | undefined;
  let star: number | undefined;
  let tag: TagLiteral | undefined;

  cursor.gotoFirstChild();
  do {
    const kind = cursor.nodeType;
    if (kind === 'field_identifier') names.push(token());
    else if (kind.endsWith('string_literal')) tag = token();
    else if (kind === '*') star = cursor.startIndex + shift;
    else if (kind !== ',' && kind !== 'comment') {
      written = token();
      type =
        kind === 'type_identifier'
          ? { kind: 'named', name: written.text }
          : readType(cursor, parsed, 0, kind);
    }
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();

  const typeSpan = { start: star ?? written!.start, end: written!.end };
  const embedded = names.length === 0;
  const structs: Struct[] = [];
  while ((waiting.at(-1)?.span.start ?? Infinity) < typeSpan.end) structs.push(waiting.pop()!);
  return {
    span: { start: names[0]?.start ?? typeSpan.start, end: (tag ?? typeSpan).end },
    names: embedded ? [embeddedName(type, written!)] : names,
    embedded,
    type: star === undefined ? type : { kind: 'pointer', element: type },
    typeSpan,
    tag,
    structs,
    broken: false,
  };
}

function embeddedName(type: GoType, written: FieldName): FieldName {
  const text = type.kind === 'named' ? type.name : written.text;
  const start = written.start + written.text.split('[')[0]!.lastIndexOf(text);
  return { start, end: start + text.length, text };
}
