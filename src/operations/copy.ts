import type { Context } from '../context';
import { checkedKey, findPair, setPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { nameOf, optionsOf, withName, withOption } from '../tag/values/edit';
import type { Operation, Row } from './draft';
import { infoOn, isSafe } from './known-options';
import { assignUnlessTaken, holdsName, isGenerated, isHiddenOutput, valueSyntaxOf } from './names';

export interface CopyRequest {
  readonly from: string;
  readonly to: string;
  /** Also replace the values that `to` has already. */
  readonly override?: boolean;
}

/** Copies one key's names to another key, with the options that the target knows. */
export function copyKey({ from, to, override }: CopyRequest): Operation {
  checkedKey(to);
  return (draft, context) => {
    const wanted = new Map<Row, readonly Pair[]>();
    for (const row of draft.selected) {
      const source = findPair(row.pairs, from);
      const old = findPair(row.pairs, to);
      const value = source && translate(source, to, context);
      if (!source) draft.skipQuietly(row, `without ${from}`);
      else if (value === undefined)
        draft.skipWithWarning(row, `a value of ${from} means nothing to ${to}`);
      else if (old && (!override || old.value === value))
        draft.skipQuietly(row, `tagged with ${to} already`);
      else if (old?.value === '-') draft.skipQuietly(row, `hidden from ${to}`);
      else if (value === '') draft.skipQuietly(row, `without a name under ${from}`);
      else
        wanted.set(
          row,
          setPair(row.pairs, to, isHiddenOutput(row.pairs, to, context) ? '-' : value),
        );
    }
    assignUnlessTaken(draft, to, wanted, context);
  };
}

/** A pair's value as another key would spell it; undefined if that key has no use for it. */
export function translate(
  { key: from, value }: Pair,
  to: string,
  context: Context,
): string | undefined {
  const [source, target] = [valueSyntaxOf(from, context), valueSyntaxOf(to, context)];
  if (isGenerated(to, context)) return undefined;
  // Between keys without names, such as validate and binding, the value goes whole.
  if (!holdsName(from, context) || !holdsName(to, context))
    return source === target ? value : undefined;
  if (value === '-') return value;

  const name = nameOf(value, source) ?? '';
  // The same word may mean something else there: toml's inline promotes no fields.
  const known = optionsOf(value, source).filter((option) => {
    const [there, here] = [
      infoOn(context.keys.get(to), option),
      infoOn(context.keys.get(from), option),
    ];
    return isSafe(there) && (!here || here.effect === there.effect);
  });
  return known.reduce(
    (sum, option) => withOption(sum, option, target),
    name === '' ? '' : withName('', name, target),
  );
}
