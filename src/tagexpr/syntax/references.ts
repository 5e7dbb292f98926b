import type { Span } from '../../text/span';

/** `(X)$` or `(X.Y)$`: a path from the struct that holds the tag. */
export interface FieldReference {
  readonly span: Span;
  /** A name is empty where it is yet to be typed, as in `()$` and `(X.)$`. */
  readonly path: readonly (Span & { readonly text: string })[];
}

const stringOrReference = /'.*?(?:(?<!\\)'|$)|(\([ \t]*)(?:([A-Za-z_][\w.]*)[ \t]*)?\)\$/gs;

/** The references in a tag value. It need not parse, so this serves while the user types. */
export function fieldReferences(value: string): FieldReference[] {
  const references = [];
  for (const match of value.matchAll(stringOrReference)) {
    const [whole, opening, names = ''] = match;
    if (!opening) continue;
    let start = match.index + opening.length;
    const path = names.split('.').map((text) => {
      const name = { text, start, end: start + text.length };
      start = name.end + 1;
      return name;
    });
    references.push({ span: { start: match.index, end: match.index + whole.length }, path });
  }
  return references;
}
