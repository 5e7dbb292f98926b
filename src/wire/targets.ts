import { pointedTo, type ResolvedType } from '../types/resolve';
import type { Effect } from './reading';

export type Step = 'elements' | 'keys';

/** The way from a field to what a rule is about, as `dive` and `keys` lead there. */
export type RuleTarget = readonly Step[];

/** The target of the rules that follow one with this effect. The same object if it does not change. */
export function targetAfter(target: RuleTarget, effect: Effect | undefined): RuleTarget {
  if (effect === 'elements') return [...target, 'elements'];
  if (effect === 'keys') return [...target.slice(0, -1), 'keys'];
  // Without `keys` before it, this replaces the last step.
  if (effect === 'end-keys') return [...target.slice(0, target.lastIndexOf('keys')), 'elements'];
  return target;
}

export function typeOfPart(whole: ResolvedType, step: Step): ResolvedType {
  const type = pointedTo(whole);
  if (step === 'keys') return type.kind === 'map' ? type.key() : { kind: 'unknown' };
  return 'element' in type ? type.element() : { kind: 'unknown' };
}
