import { members, type Schema } from '../../config/schema';
import { validate } from '../../config/validate';

/** The one member of what a keybinding passed, as in `{ "key": "yaml" }`. A mistake is a RangeError. */
export function readArgument<T>(given: unknown, name: string, schema: Schema<T>): T | undefined {
  return validate(members({ [name]: schema }), given ?? {}, [], (_, complaint) => {
    throw new RangeError(`The argument must be { "${name}": ... }, and ${complaint}`);
  })?.[name];
}
