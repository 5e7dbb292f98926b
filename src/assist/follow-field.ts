// After a field is renamed its tag keeps the old name, which is safe. This offers the new one.
import { tagOf } from '../context';
import { lettersOf } from '../naming/words';
import { addTags, transformFor, valueMaker } from '../operations/add';
import { conventionOf } from '../operations/auto';
import { isPlainName, namesAreStored, writtenName } from '../operations/names';
import type { Suggestion } from './actions';
import { goNameOf, type AtField } from './cursor';

/** For each name in other words than the field's. Never for a column or a variable, which holds data. */
export function namesAfterField(at: AtField): Suggestion[] {
  const { context, struct, field } = at;
  const { pairs } = tagOf(field);
  const goName = goNameOf(at);
  if (field.names.length > 1 || field.embedded) return [];
  return pairs.flatMap((pair): Suggestion | [] => {
    const { key } = pair;
    const old = context.keys.get(key) && writtenName(pair, context);
    if (!old || !isPlainName(old) || namesAreStored(key, context)) return [];
    if (lettersOf(old) === lettersOf(goName)) return [];
    // Left to itself, `auto` would learn the old name from this very field.
    const set = transformFor(key, {}, context);
    const transform = set === 'auto' ? conventionOf(struct, key, context).caseFor(goName) : set;
    const args = { keys: [key], transform, override: true };
    const value = valueMaker(
      struct,
      key,
      args,
      context,
    )({ field, name: goName, pairs }, pair.value);
    const name = writtenName({ key, value }, context);
    if (name === undefined) return [];
    const title = `Change the ${key} name to "${name}"`;
    return { title, command: 'addTags', args, operations: [addTags(args)] };
  });
}
