import type { Context } from '../context';
import { isExported, type GoType } from '../go/model';
import { findNamedType } from '../types/find-type';
import { isPlainTime } from '../types/time';
import { contextIn } from '../workspace/contexts';
import { declaresStruct } from '../workspace/lookup';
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
function isCode(type: GoType, context: Context, hops = 0): boolean {
  if ('element' in type) return isCode(type.element, context, hops);
  if (type.kind !== 'named') return type.kind === 'func' || type.kind === 'chan';
  if (hops > 10 || isPlainTime(type, context.file)) return false;
  // Most types are structs, and this spares parsing them.
  if (type.package === undefined && declaresStruct(context, type.name)) return false;
  const found = findNamedType(context, type);
  if (!found.spec || found.spec.type.kind === 'struct') return false;
  return isCode(found.spec.type, contextIn(context, found.spec.file, found.package), hops + 1);
}
