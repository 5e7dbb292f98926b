// What `"-"` under one key means for another. It says "hidden from the API" under json and "not
// stored" under gorm, so it carries only between keys of one role.
import type { Context } from '../context';
import type { Pair } from '../tag/parse';

export function carriesDash(from: string, to: string, { keys }: Context): boolean {
  const target = keys.get(to);
  return target?.dashSkips === true && target.role === keys.get(from)?.role;
}

/**
 * The key that hides a field which a name under `key` would expose. Such a field is often a secret
 * that must not leak through the next format, or a privilege that no request may set.
 */
export function hidingKey(
  pairs: readonly Pair[],
  key: string,
  { keys }: Context,
): string | undefined {
  const role = keys.get(key)?.role;
  const hiddenAs = (wanted: string): string | undefined =>
    pairs.find(
      (pair) => pair.value === '-' && pair.key !== key && keys.get(pair.key)?.role === wanted,
    )?.key;
  if (role === 'request') return hiddenAs('request') ?? hiddenAs('output');
  return role === 'output' ? hiddenAs('output') : undefined;
}

/** Whether a field that gains `key` is to be `"-"` there too. */
export function staysHidden(pairs: readonly Pair[], key: string, context: Context): boolean {
  const hiding = hidingKey(pairs, key, context);
  return hiding !== undefined && carriesDash(hiding, key, context);
}
