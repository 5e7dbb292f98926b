import type { ParsedValue } from '../tag/values/model';
import { parseValue } from '../tag/values/parse';
import { pieceAt } from '../tag/values/pieces';
import { optionOf, type KeyInfo } from './lookup';

/** A value as the key's library reads it: by its syntax, but an option may take all that follows. */
export function parseFor(value: string, key: KeyInfo): ParsedValue {
  const parsed = parseValue(value, key.syntax);
  const { items } = parsed;
  const at = items.findIndex((item) => item.parameter && optionOf(key, item.name)?.takesRest);
  if (at < 0) return parsed;
  const last = items[at]!;
  const parameter = pieceAt(value, { start: last.parameter!.span.start, end: value.length });
  const span = { start: last.span.start, end: value.length };
  return { ...parsed, items: [...items.slice(0, at), { ...last, parameter, span }] };
}
