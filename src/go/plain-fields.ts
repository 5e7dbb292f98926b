import { keywords } from './lexer';
import type { Field, FieldName, GoType, Struct } from './model';

const word = String.raw`[A-Za-z_]\w*`;
const wrapper = String.raw`\*|\[\]|map\[${word}\]`;
const base = String.raw`${word}\.${word}|interface\{\}|struct ?\{ *\}|${word}`;

/** A line that holds one field, or a comment, or nothing. The bound keeps the stack small. */
const plainLine = new RegExp(
  String.raw`([ \t]*)(?:(?:(${word})([ \t]+))?((?:${wrapper}){0,9})(${base})` +
    String.raw`(?:([ \t]+)(\x60[^\x60\n\0]*\x60))?[ \t]*)?(?:\/\/[^\n\0]*|\r)?(?:\n|$)`,
  'y',
);

/**
 * Most bodies hold only lines such as `Name []*pkg.Type` with a tag. This reads them as `readFields`
 * would, several times faster, and gives undefined if any line is of another form.
 */
export function readPlainFields(
  body: string,
  start: number,
  nested: readonly Struct[],
): Field[] | undefined {
  const fields: Field[] = [];
  let structsUsed = 0;
  for (let line = 0; line < body.length; line = plainLine.lastIndex) {
    plainLine.lastIndex = line;
    const match = plainLine.exec(body);
    if (!match) return undefined;
    const [, indent = '', name = '', gap = '', wrappers = '', inner, padding = '', tag] = match;
    if (!inner) continue;

    const struct = inner.startsWith('struct') && inner.endsWith('}') && nested[structsUsed++];
    const core: GoType | undefined = struct ? { kind: 'struct', struct } : baseType(inner);
    const type = core && wrapped(wrappers, core);
    if (!type || keywords.has(name)) return undefined;

    const first = start + line + indent.length;
    const typeStart = first + name.length + gap.length;
    const typeEnd = typeStart + wrappers.length + inner.length;
    const fieldName = name ? token(name, first) : embeddedName(wrappers, core, typeEnd);
    if (!fieldName) return undefined;
    const literal = tag === undefined ? undefined : token(tag, typeEnd + padding.length);
    fields.push({
      span: { start: first, end: literal?.end ?? typeEnd },
      names: [fieldName],
      embedded: !name,
      type,
      typeSpan: { start: typeStart, end: typeEnd },
      tag: literal,
      structs: struct ? [struct] : [],
      broken: false,
    });
  }
  return fields;
}

const token = (text: string, start: number): FieldName => ({
  start,
  end: start + text.length,
  text,
});

function embeddedName(wrappers: string, type: GoType, end: number): FieldName | undefined {
  const mayEmbed = type.kind === 'named' && (wrappers === '' || wrappers === '*');
  return mayEmbed ? token(type.name, end - type.name.length) : undefined;
}

function baseType(text: string): GoType | undefined {
  if (text.endsWith('}')) return text === 'interface{}' ? { kind: 'interface' } : undefined;
  const dot = text.indexOf('.');
  const name = text.slice(dot + 1);
  if (keywords.has(name)) return undefined;
  if (dot < 0) return { kind: 'named', name };
  const qualifier = text.slice(0, dot);
  return keywords.has(qualifier) ? undefined : { kind: 'named', name, package: qualifier };
}

function wrapped(wrappers: string, core: GoType): GoType | undefined {
  if (wrappers === '') return core;
  const length = wrappers.startsWith('*') ? 1 : wrappers.indexOf(']') + 1;
  const element = wrapped(wrappers.slice(length), core);
  if (!element) return undefined;
  if (length <= 2) return { kind: length === 1 ? 'pointer' : 'slice', element };
  const key = baseType(wrappers.slice('map['.length, length - 1));
  return key && { kind: 'map', key, element };
}
