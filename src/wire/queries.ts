import type { Context } from '../context';
import type { Struct } from '../go/model';
import { effectiveFields, routeOf } from './effective';

/**
 * What the library behind `key` calls a field; undefined if it does not use it. `field` is a Go
 * name, that of a promoted field too, or a path such as `DB.Host`.
 */
export function nameUnder(
  struct: Struct,
  field: string,
  key: string,
  context: Context,
): string | undefined {
  return effectiveFields(struct, key, context)
    .fields.filter((each) => each.goName === field || routeOf(each) === field)
    .sort((a, b) => a.path.length - b.path.length)[0]?.name;
}

/** Whether the library behind `key` uses a field that is tagged for it, a promoted one included. */
export function hasFieldUnder(struct: Struct, key: string, context: Context): boolean {
  const { fields, nameless } = effectiveFields(struct, key, context);
  return [...fields, ...nameless].some(({ pair }) => pair?.key === key);
}
