import { tagOf, type Context } from '../context';
import { structsOf, withNested } from '../go/structs';
import { valueSyntaxOf } from '../operations/names';
import { spanInSource, type LocatedPair } from '../tag/parse';
import { parseValue } from '../tag/values/parse';
import { overlaps, type Span } from '../text/span';

export const colourParts = ['key', 'value', 'option', 'separator'] as const;

export interface Coloured {
  readonly part: (typeof colourParts)[number];
  readonly span: Span;
}

/** The parts of the tags within a span, for colours that the user sets over the theme's. */
export function colouredIn(context: Context, within: Span): Coloured[] {
  return context.file.declarations
    .filter((declaration) => overlaps(declaration, within))
    .flatMap(structsOf)
    .flatMap(withNested)
    .flatMap(({ fields }) => fields.filter(({ span }) => overlaps(span, within)))
    .flatMap((field) => tagOf(field).pairs.flatMap((pair) => partsOf(pair, context)));
}

function partsOf(pair: LocatedPair, context: Context): Coloured[] {
  const { name, items } = parseValue(pair.value, valueSyntaxOf(pair.key, context));
  const words: Coloured[] = name ? [{ part: 'value', span: name.span }] : [];
  for (const { nameSpan, parameter } of items) {
    words.push({ part: 'option', span: nameSpan });
    // gorm's name is the parameter of its column.
    if (parameter && parameter.span.start !== name?.span.start)
      words.push({ part: 'option', span: parameter.span });
  }
  words.sort((a, b) => a.span.start - b.span.start);
  const between = words.slice(1).map(({ span }, i): Coloured => ({
    part: 'separator',
    span: { start: words[i]!.span.end, end: span.start },
  }));
  const inValue = [...words, ...between].filter(({ span }) => span.start < span.end);
  return [
    { part: 'key', span: pair.keySpan },
    { part: 'separator', span: { start: pair.keySpan.end, end: pair.keySpan.end + 1 } },
    ...inValue.map(({ part, span }) => ({ part, span: spanInSource(pair, span) })),
  ];
}
