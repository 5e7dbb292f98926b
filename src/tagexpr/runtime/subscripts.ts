import { toInt64 } from './coerce';
import {
  type Composite,
  contentOf,
  followPointers,
  isObject,
  load,
  panic,
  type Stored,
  type Value,
} from './values';

type StructValue = Extract<Composite, { kind: 'struct' }>;

/** `$[a][b]`. What is missing gives nil. */
export function subscript(start: Value, keys: readonly Value[]): Value {
  let current: Stored = start;
  let exported = true;
  for (const [i, key] of keys.entries()) {
    const holder = contentOf(current);
    if (typeof holder === 'string') {
      const byte = itemAt(new TextEncoder().encode(holder), key);
      current = byte ?? null;
    } else if (isObject(holder) && (holder.kind === 'slice' || holder.kind === 'array')) {
      current = itemAt(holder.items, key) ?? null;
    } else if (isObject(holder) && holder.kind === 'map') {
      if (typeof key !== 'string' && typeof key !== 'number') return null;
      current = holder.entries.get(typeof key === 'string' ? key : toInt64(key)) ?? null;
    } else if (isObject(holder) && holder.kind === 'struct') {
      const name = typeof key === 'number' ? [...holder.fields.keys()][Math.trunc(key)] : key;
      if (typeof name !== 'string') return null;
      exported &&= /^\p{Lu}/u.test(name);
      current = fieldNamed(holder, name);
    } else if (i < keys.length - 1) {
      return null; // Only the last subscript is ignored on a number or a bool.
    }
  }
  // Reflection lets go-tagexpr read a scalar from an unexported field, but nothing larger.
  const value = load(current);
  return exported || !isObject(value) ? value : null;
}

function itemAt<Item>(items: ArrayLike<Item>, key: Value): Item | undefined {
  if (typeof key !== 'number') return undefined;
  const index = toInt64(key);
  if (index < 0) throw panic(`the index ${key} is out of range`);
  return items[Number(index)];
}

/** A field, or the only shallowest one that is promoted from an embedded struct. */
function fieldNamed(struct: StructValue, name: string): Stored {
  for (let level = [struct]; level.length > 0; level = level.flatMap(embeddedStructs)) {
    const holders = level.filter(({ fields }) => fields.has(name));
    if (holders.length > 0) return holders.length === 1 ? holders[0]!.fields.get(name)! : null;
  }
  return null;
}

function embeddedStructs({ fields, embedded }: StructValue): StructValue[] {
  return embedded
    .map((name) => followPointers(fields.get(name)!))
    .filter((value) => isObject(value) && value.kind === 'struct');
}
