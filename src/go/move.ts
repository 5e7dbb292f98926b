import { moved, type Span } from '../text/span';
import type { Field, GoType, Struct } from './model';

/** The struct as it reads once the text above it has grown by `by`: far cheaper than parsing again. */
export function moveStruct(struct: Struct, by: number): Struct {
  return {
    ...struct,
    span: moved(struct.span, by),
    body: moved(struct.body, by),
    headStart: struct.headStart + by,
    fields: struct.fields.map((field) => moveField(field, by)),
    unreadable: struct.unreadable.map((span) => moved(span, by)),
  };
}

function moveField(field: Field, by: number): Field {
  const moveToken = ({ start, end, text }: Span & { text: string }): Span & { text: string } => ({
    start: start + by,
    end: end + by,
    text,
  });
  const structs = field.structs.map((struct) => moveStruct(struct, by));
  const relink = (type: GoType): GoType => {
    if (type.kind === 'struct')
      return { ...type, struct: structs[field.structs.indexOf(type.struct)]! };
    if (type.kind === 'map')
      return { ...type, key: relink(type.key), element: relink(type.element) };
    if (type.kind === 'named') return { ...type, arguments: type.arguments?.map(relink) };
    return 'element' in type ? { ...type, element: relink(type.element) } : type;
  };
  return {
    ...field,
    span: moved(field.span, by),
    names: field.names.map(moveToken),
    type: structs.length > 0 ? relink(field.type) : field.type,
    typeSpan: moved(field.typeSpan, by),
    tag: field.tag && moveToken(field.tag),
    structs,
  };
}
