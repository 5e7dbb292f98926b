import type { KeyInfo } from '../../keys/lookup';
import { isValidKey } from '../../tag/pairs';
import { optionsOf } from '../../tag/values/edit';
import { parseValue } from '../../tag/values/parse';
import { touches, type Span } from '../../text/span';
import { mostCommonFirst } from '../../util/lists';
import type { InValue } from '../cursor';
import { namesSiblings, siblingPairs } from '../neighbour-fields';
import { completeExpression } from './expressions';
import { inValue, wordFrom, type Completion } from './model';
import { proposeNames } from './names';
import { completeOption } from './options';
import { completeParameter, completeText } from './parameters';

/** Between the quotes of a value. */
export function completeValue(cursor: InValue, trigger: string | undefined): Completion[] {
  const { context, pair, index } = cursor;
  const key = context.keys.get(pair.key);
  if (!isValidKey(pair.key) || key?.role === 'generated') return [];
  if (!key) return completeLikeSiblings(cursor);
  if (key.syntax === 'expressions') return completeExpression(cursor, key, trigger);
  if (key.syntax === 'text') return completeText(cursor, key);
  return completeItem(cursor, key, `${pair.value.slice(0, index)}x${pair.value.slice(index)}`);
}

/**
 * `filled` is the value with a letter at the cursor, so that the key's own parser finds a word there
 * and says what it is. Its offsets past the cursor are one too high.
 */
function completeItem(cursor: InValue, key: KeyInfo, filled: string): Completion[] {
  const holdsCursor = ({ start, end }: Span): boolean =>
    start <= cursor.index && cursor.index < end;
  const parsed = parseValue(filled, key.syntax);
  const { name, items } = parsed;
  if (name && holdsCursor(name.span)) return key.naming ? completeName(cursor, name.span) : [];
  const item = items.find(({ span }) => holdsCursor(span));
  if (!item) return [];
  if (holdsCursor(item.nameSpan)) return completeOption(cursor, key, parsed, item);
  return item.parameter && touches(item.parameter.span, cursor.index)
    ? completeParameter(cursor, key, items, item)
    : [];
}

function completeName(cursor: InValue, { start }: Pick<Span, 'start'>): Completion[] {
  if (/\s/.test(cursor.pair.value.slice(start, cursor.index))) return [];
  return inValue(cursor, wordFrom(start, cursor), proposeNames(cursor));
}

/** Of an unknown key we know only what the siblings show. */
function completeLikeSiblings(cursor: InValue): Completion[] {
  const { key, value } = cursor.pair;
  if (!namesSiblings(cursor, key)) return [];
  const start = value.slice(0, cursor.index).lastIndexOf(',') + 1;
  if (start === 0) return completeName(cursor, { start });
  const present = new Set(optionsOf(value, 'options'));
  const used = siblingPairs(cursor, key).flatMap((pair) => optionsOf(pair.value, 'options'));
  return inValue(
    cursor,
    wordFrom(start, cursor),
    mostCommonFirst(used)
      .filter((option) => !present.has(option))
      .map((label) => ({ kind: 'option', label })),
  );
}
