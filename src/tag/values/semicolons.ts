import type { ParsedValue } from './model';
import { itemAt, pieceAt, split, whole } from './pieces';

/** `name;flag`, as Spanner reads it. Its `->` may also stand alone. */
export function parseSemicolons(value: string): ParsedValue {
  const spans = split(value, whole(value), ';');
  const name = value === '->' ? { start: 0, end: 0 } : spans.shift()!;
  return {
    name: pieceAt(value, name),
    items: spans.map((span) => itemAt(value, span, /=/)),
    errors: [],
  };
}
