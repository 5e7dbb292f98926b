import { pointedTo, type ResolvedType } from '../fields/types';
import { optionOf, type KeyInfo } from '../keys/lookup';
import type { Item } from '../tag/values/model';
import type { AtField } from './cursor';
import { typeOf } from './types';

/** What an option is about: the field or, after a `dive`, its elements or keys. */
export interface Subject {
  readonly type: ResolvedType;
  /** The collection that it is part of, unless it is the field itself. */
  readonly within?: { readonly whole: Subject; readonly as: 'element' | 'key' };
  /** The map whose keys it is, or is part of. */
  readonly inKeysOf?: Subject;
}

const unknown: ResolvedType = { kind: 'unknown' };

/** The subject of the option that comes after `earlier`. */
export function subjectAfter(earlier: readonly Item[], key: KeyInfo, at: AtField): Subject {
  let subject: Subject = { type: typeOf(at) };
  for (const item of earlier) {
    const effect = optionOf(key, item.name)?.effect;
    if (effect === 'elements') subject = partOf(subject, 'element');
    else if (effect === 'keys' && subject.within) subject = partOf(subject.within.whole, 'key');
    else if (effect === 'end-keys' && subject.inKeysOf)
      subject = partOf(subject.inKeysOf, 'element');
  }
  return subject;
}

export function changesSubject(item: Item, key: KeyInfo): boolean {
  const effect = optionOf(key, item.name)?.effect;
  return effect === 'elements' || effect === 'keys' || effect === 'end-keys';
}

export function partOf(whole: Subject, as: 'element' | 'key'): Subject {
  const type = pointedTo(whole.type);
  const part = as === 'key' ? 'key' in type && type.key() : 'element' in type && type.element();
  return {
    type: part || unknown,
    within: { whole, as },
    inKeysOf: as === 'key' ? whole : whole.inKeysOf,
  };
}
