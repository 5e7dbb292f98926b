import { tagOf } from '../context';
import { optionOf, type KeyInfo } from '../keys/lookup';
import { parseFor } from '../keys/parse';
import { spanInSource } from '../tag/parse';
import type { Item } from '../tag/values/model';
import type { Span } from '../text/span';
import { importsOtherValidator } from '../usage/registrations';
import { runsOf } from '../util/lists';
import { targetAfter, type RuleTarget } from '../wire/targets';
import type { FieldSubject, ValueSubject, WrittenOption } from './check';

/** Far above what real tags have. Looking for typos among more would stall the editor. */
const maxOptions = 200;

/** The values of a field's tag that a library we know would read. */
export function valuesOf({ context, struct, field }: FieldSubject): ValueSubject[] {
  const values: ValueSubject[] = [];
  const seen = new Set<KeyInfo>();
  tagOf(field).pairs.forEach((pair, index) => {
    const key = context.keys.get(pair.key);
    if (!key || key.role === 'generated' || (seen.has(key) && !key.repeats)) return;
    seen.add(key);
    const { name, items, errors } = parseFor(pair.value, key);
    if (items.length > maxOptions) return;
    if (key.syntax === 'rules' && key.evidence !== 'file' && items.some(isForeignRule))
      if (key.guessed || importsOtherValidator(context)) return;
    const options = writtenOptions(key, items);
    values.push({ context, struct, field, pair, index, key, name, options, errors });
  });
  return values;
}

/** Other validators share the key, and write `min:2`, `required|email`, `in(a)`, `gte=0 & lte=9` or `regexp=^a,b$`. */
function isForeignRule({ name, parameter }: Item, at: number, items: readonly Item[]): boolean {
  if (name === 'required' && items[at + 1]?.alternative) return true;
  return /[:(>&]|^regexp$/.test(name) || / [&>] /.test(parameter?.text ?? '');
}

function writtenOptions(key: KeyInfo, items: readonly Item[]): WrittenOption[] {
  let target: RuleTarget = [];
  return items.map((item, i) => {
    const info = optionOf(key, item.name);
    const inChoice = item.alternative ?? items[i + 1]?.alternative ?? false;
    // Spreading `item` would take several times as long, and this runs for every option.
    const { name, nameSpan, span, parameter, values, alternative } = item;
    const option = { name, nameSpan, span, parameter, values, alternative, info, target, inChoice };
    target = targetAfter(target, (info ?? optionOf(key, item.name.trim()))?.effect);
    return option;
  });
}

/** The options in runs that are about one thing: the field, its elements, or its keys. */
export function sectionsOf({ options }: ValueSubject): WrittenOption[][] {
  return runsOf(options, (a, b) => a.target === b.target);
}

/** Where a span of the value stands in the file. An empty one takes in the character before it. */
export function placeOf({ pair }: Pick<ValueSubject, 'pair'>, span: Span): Span {
  const { start, end } = spanInSource(pair, span);
  return { start: start === end ? start - 1 : start, end };
}
