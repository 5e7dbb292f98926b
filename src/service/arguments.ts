import { nameOf } from '../config/layer';
import type { Schema } from '../config/schema';
import { validate } from '../config/validate';
import { UserError } from '../util/errors';

/** What a keybinding passed to a command. Throws a UserError that names the first mistake. */
export function readArguments<T extends object>(given: unknown, schema: Schema<T>): Partial<T> {
  const fail = (path: readonly (string | number)[], complaint: string): never => {
    throw new UserError(`The argument ${path.length > 0 ? `${nameOf(path)} ` : ''}${complaint}`);
  };
  return validate(schema, given ?? {}, [], fail) ?? {};
}
