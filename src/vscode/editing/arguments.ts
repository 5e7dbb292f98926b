import { settings } from '../../config/definition';
import { nameOf } from '../../config/layer';
import { flag, listOf, members, text, type Valid } from '../../config/schema';
import { validate } from '../../config/validate';

const schema = members({
  keys: listOf(text),
  transform: settings.transform,
  template: text,
  options: listOf(text),
  override: flag,
  from: text,
  to: text,
});

/** What a keybinding can pass to a command. What it gives is not asked for. */
export type Arguments = Valid<typeof schema>;

/** Throws a RangeError that names the first mistake. */
export function readArguments(given: unknown): Arguments {
  const fail = (path: readonly (string | number)[], complaint: string): never => {
    throw new RangeError(`The argument ${path.length > 0 ? `${nameOf(path)} ` : ''}${complaint}`);
  };
  return validate(schema, given ?? {}, [], fail) ?? {};
}
