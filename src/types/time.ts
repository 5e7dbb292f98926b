import type { GoFile } from '../go/file';
import type { GoType } from '../go/model';

/**
 * Whether the type is spelt `time.Time`, or a pointer to that. It is the commonest imported type by
 * far, and reading its package takes a fifth of a short run.
 */
export function isPlainTime(type: GoType, { imports }: GoFile): boolean {
  const named = type.kind === 'pointer' ? type.element : type;
  if (named.kind !== 'named' || named.name !== 'Time' || named.package !== 'time') return false;
  return imports.some(({ path, alias }) => path === 'time' && alias === undefined);
}
