import { optionOf, type KeyInfo } from '../keys/lookup';
import type { Item } from '../tag/values/model';
import type { ResolvedType } from '../types/resolve';
import { targetAfter, typeOfPart, type Step, type RuleTarget } from '../wire/targets';
import type { AtField } from './cursor';
import { typeOf } from './types';

/** What an option is about: the field or, after a `dive`, its elements or keys. */
export interface Subject {
  readonly type: ResolvedType;
  /** The collection that it is part of, unless it is the field itself. */
  readonly within?: { readonly whole: Subject; readonly as: Step };
  /** It is the keys of a map, or part of them. */
  readonly inKeys?: boolean;
}

/** The subject of the option that comes after `earlier`. */
export function subjectAfter(earlier: readonly Item[], key: KeyInfo, at: AtField): Subject {
  return earlier
    .reduce<RuleTarget>((target, { name }) => targetAfter(target, optionOf(key, name)?.effect), [])
    .reduce(partOf, { type: typeOf(at) });
}

export function changesSubject(item: Item, key: KeyInfo): boolean {
  return targetAfter([], optionOf(key, item.name)?.effect).length > 0;
}

export function partOf(whole: Subject, as: Step): Subject {
  return {
    type: typeOfPart(whole.type, as),
    within: { whole, as },
    inKeys: as === 'keys' || whole.inKeys,
  };
}
