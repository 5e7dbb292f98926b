// What a program has taught its library: rules of its own, and types to unwrap. Finding out reads
// the whole module once, so a check asks only when it is about to report something.
import { pointedTo, type ResolvedType } from '../types/resolve';
import { mentions, registersRule } from '../usage/registrations';
import type { ValueSubject } from './check';

/** Whether the module registers a rule of this name, which then replaces any built-in one. */
export function isOwnRule({ key, context }: ValueSubject, name: string): boolean {
  return key.registration !== undefined && registersRule(context, name);
}

/** Whether the library may be checking another value in place of one of this type. */
export function mayBeUnwrapped(type: ResolvedType, { key, context }: ValueSubject): boolean {
  const value = pointedTo(type);
  if (!key.hooks || !value.defined || value.kind === 'time' || value.kind === 'duration')
    return false;
  if (value.kind === 'struct') {
    // A type defined from time.Time counts as a time.
    if (value.site.context.package.importPath === 'time') return true;
    // With no sign of the library here, another module runs it, and may unwrap what many do.
    if (key.guessed && value.defined.context.package.owner !== 'project') return true;
  }
  return mentions(context, key.hooks.unwrapType);
}

export function readsUnexported({ key, context }: ValueSubject): boolean {
  return mentions(context, key.hooks?.readUnexported);
}
