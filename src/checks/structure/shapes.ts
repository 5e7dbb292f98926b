// The shapes that the checks of one struct ask about, each built once.
import { tagOf } from '../../context';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import type { Span } from '../../text/span';
import { once } from '../../util/once';
import type { Member } from '../../wire/members';
import type { Shape } from '../../wire/model';
import { shapeOf } from '../../wire/shape';
import type { StructSubject } from '../check';

export interface KeyInUse {
  readonly key: KeyInfo;
  readonly shape: () => Shape;
}

const bySubject = new WeakMap<StructSubject, readonly KeyInUse[]>();

/** The naming keys that the struct's own fields have. A `-` alone does not show that it is encoded. */
export function keysInUse(subject: StructSubject): readonly KeyInUse[] {
  let found = bySubject.get(subject);
  if (!found) bySubject.set(subject, (found = keysOn(subject.struct.fields, subject)));
  return found;
}

export function keysOn(fields: readonly Field[], { struct, context }: StructSubject): KeyInUse[] {
  const keys = new Set<KeyInfo>();
  for (const field of fields) {
    for (const pair of tagOf(field).pairs) {
      const key = context.keys.get(pair.key);
      if (key?.naming && !key.delegate && pair.value !== '-') keys.add(key);
    }
  }
  return Array.from(keys, (key) => ({ key, shape: once(() => shapeOf(struct, context, key)) }));
}

/** A field of the struct itself, in code that is not half typed. Others are checked where they are declared. */
export function isOwn({ path, field }: Member): boolean {
  return path.length === 0 && !field.broken && !tagOf(field).error;
}

/** The field's pair under the key, or else its type. */
export function spanUnder({ field }: Member, { key }: KeyInfo): Span {
  return tagOf(field).pairs.find((pair) => pair.key === key)?.span ?? field.typeSpan;
}
