import type { Context } from '../context';
import { checkedKey, findPair, setPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { nameOf, optionsOf, withName, withOption } from '../tag/values/edit';
import { skip, type Operation, type Refusal, type Row } from './draft';
import { inline, rowsToInline } from './embedded';
import { carriesDash, staysHidden } from './hidden';
import { infoOn, isSafe } from './known-options';
import { assignUnlessTaken, holdsName, isGenerated, valueSyntaxOf } from './names';
import { refusalOfValue } from './refusals';
import { withoutKeys } from './unchanged';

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
    const site = { struct: draft.struct, context };

    function outcomeFor(row: Row): string | Refusal {
      const source = findPair(row.pairs, from);
      const old = findPair(row.pairs, to)?.value;
      if (!source) return { reason: withoutKeys([from], context) };
      if (old !== undefined && !override) return { reason: `tagged with ${to} already` };
      if (old === '-') return { reason: `hidden from ${to}` };
      if (source.value === '-' && holdsName(from, context) && !carriesDash(from, to, context))
        return { reason: `"-" under ${from} means nothing to ${to}`, warns: true };
      const translated = translate(source, to, context);
      if (translated === undefined)
        return { reason: `a value of ${from} means nothing to ${to}`, warns: true };
      if (translated === '') return { reason: `without a name under ${from}` };
      const value = staysHidden(row.pairs, to, context) ? '-' : translated;
      if (value === old) return { reason: `tagged with ${to} already` };
      return refusalOfValue(row, { key: to, value }, site) ?? value;
    }

    const hasSource = draft.rows.some(({ pairs }) => findPair(pairs, from));
    const inlined = new Set(
      hasSource ? rowsToInline(draft, draft.selected, to, [from], context) : [],
    );
    const wanted = new Map<Row, readonly Pair[]>();
    for (const row of draft.selected) {
      if (inlined.has(row)) continue;
      const outcome = outcomeFor(row);
      if (typeof outcome === 'string') wanted.set(row, setPair(row.pairs, to, outcome));
      else skip(draft, row, outcome);
    }
    assignUnlessTaken(draft, to, wanted, context);
    for (const row of inlined) inline(draft, row, to, [from], context);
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
