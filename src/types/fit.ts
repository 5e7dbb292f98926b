import type { KeyInfo, OptionInfo } from '../keys/lookup';
import type { Consequence } from '../keys/model';
import { mayBe } from './describe';
import { hasOrInherits } from './methods';
import { pointedTo, type ResolvedType } from './resolve';

/** What the library does if the option does not suit the type; undefined if it does, or may. */
export function misfitOf(
  type: ResolvedType,
  option: OptionInfo,
  key: KeyInfo,
): Consequence | 'misread' | undefined {
  const isTooDeep =
    option.onePointer && type.kind === 'pointer' && type.element().kind === 'pointer';
  if (mayBe(type, option.types) && !isTooDeep) return undefined;
  const value = pointedTo(type);
  const methods = [option.alsoWith, key.hooks?.unwrapMethod];
  if (methods.some((method) => method && hasOrInherits(value, method))) return undefined;
  if (option.panicsOn?.some((kind) => kind === value.kind)) return 'panic';
  return option.onWrongType ?? 'ignored';
}
