import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { textOf } from '../text/span';
import { functionNameAt, scopesAround, structsAround } from './around';

/**
 * How messages and tables name a struct, as plain text: `User`, `User.Address` for the type of a
 * field, `defaults` for that of a package's variable, or else `the struct in (*Server).login`.
 */
export function describeStruct(file: GoFile, struct: Struct): string {
  if (struct.defined && struct.name) return struct.name;
  const offset = struct.span.start;
  const [scope] = scopesAround(file, offset);
  if (scope && scope.kind !== 'type') return `the struct in ${functionNameAt(file, offset)}`;

  const around = structsAround(file, offset).reverse();
  const root = scope?.name ? textOf(file.text, scope.name) : around[0]?.struct.name;
  const fields = around.flatMap(({ field }) => field?.names[0]?.text ?? []);
  return root ? [root, ...fields].join('.') : 'an anonymous struct';
}
