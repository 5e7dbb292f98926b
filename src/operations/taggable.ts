import type { Context } from '../context';
import { isExported, type GoType } from '../go/model';
import { findType, lookUp, type InPackage } from '../workspace/lookup';
import type { Row } from './draft';

/** Why a field should get no new key unasked, as the end of "fields that are ..."; undefined if it should. */
export function whyNotTaggable(
  { field, name }: Pick<Row, 'field' | 'name'>,
  context: Context,
): string | undefined {
  // Naming an embedded struct would stop its fields being promoted.
  if (field.embedded) return 'embedded';
  if (!isExported(name)) return 'unexported';
  return isCode(field.type, context) ? 'a func or chan' : undefined;
}

/** Whether the type is, or is a collection of, funcs or chans, which no encoder can write. */
function isCode(type: GoType, scope: InPackage, hops = 0): boolean {
  if ('element' in type) return isCode(type.element, scope, hops);
  if (type.kind !== 'named') return type.kind === 'func' || type.kind === 'chan';
  if (type.package !== undefined) return type.package === 'context' && type.name === 'CancelFunc';
  if (hops > 10) return false;
  // Most types are structs, and this spares parsing them.
  if (/^type\s+\S+\s+struct\b/.test(lookUp(scope, type.name)?.declaration.text ?? '')) return false;
  const found = findType(scope, type.name);
  return found !== undefined && isCode(found.type, scope, hops + 1);
}
