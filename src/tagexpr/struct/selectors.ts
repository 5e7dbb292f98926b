import { tagOf } from '../../context';
import { limits } from '../../go/limits';
import { findPair } from '../../tag/pairs';
import { followPointers, isObject, type Stored } from '../runtime/values';
import { defaultName, parseExpressions } from '../syntax/parse';
import type { Expression } from '../syntax/tree';
import { pointedTo, type RunField, type RunType, type StructType } from './types';

/** A field that a path such as `f.g` reaches from a struct. */
export interface Selected extends RunField {
  readonly path: string;
  /** The struct that declares it, against which its `(X)$` are read, and the path to that. */
  readonly owner: StructType;
  readonly ownerPath: string;
  /** Its tag is `?`: what lies under a nil pointer is left alone. */
  readonly skipsNil: boolean;
  /** By name. A string says why the expression cannot be read. */
  readonly expressions: ReadonlyMap<string, Expression | string>;
}

export type SelectorTable = (type: StructType) => ReadonlyMap<string, Selected>;

export class TooManyFields extends Error {}

/**
 * Lists the fields of structs, and of those nested in them, as go-tagexpr does under `key`. A struct
 * that holds itself contributes only the fields that were listed by then.
 */
export function selectionUnder(key: string): SelectorTable {
  const lists = new Map<StructType, Map<string, Selected>>();
  let left = 200_000;

  function list(type: StructType, depth: number): Map<string, Selected> {
    const known = lists.get(type);
    if (known) return known;
    const all = new Map<string, Selected>();
    lists.set(type, all);
    for (const member of type.fields().values()) {
      const { value, error } = tagValue(member, key);
      if (value === '-') continue;
      const { name } = member;
      const expressions = error ? new Map([[defaultName, error]]) : expressionsOf(value);
      all.set(name, {
        ...member,
        path: name,
        owner: type,
        ownerPath: '',
        skipsNil: value === '?',
        expressions,
      });
      const inner = pointedTo(member.type);
      if (inner.kind !== 'struct') continue;
      if (depth > limits.nesting) throw new TooManyFields('The structs are nested too deeply');
      for (const child of [...list(inner, depth + 1).values()]) {
        if (left-- === 0) throw new TooManyFields('The struct has too many nested fields');
        const path = `${name}.${child.path}`;
        all.set(path, {
          ...child,
          path,
          ownerPath: child.ownerPath ? `${name}.${child.ownerPath}` : name,
        });
      }
    }
    return all;
  }
  return (type) => list(type, 0);
}

function tagValue({ field }: RunField, key: string): { value: string; error?: string } {
  const tag = tagOf(field);
  const pair = findPair(tag.pairs, key);
  if (pair || !tag.error || !tag.content.includes(`${key}:`)) return { value: pair?.value ?? '' };
  return {
    value: '',
    error: `Go cannot read this tag, so the expression never runs: ${tag.error.message}`,
  };
}

function expressionsOf(value: string): Map<string, Expression | string> {
  const { items, errors } = parseExpressions(value);
  // One error makes go-tagexpr refuse the whole tag.
  if (errors[0]) {
    const names = items.length > 0 ? items.map(({ name }) => name) : [defaultName];
    return new Map(names.map((name) => [name, errors[0]!.message]));
  }
  return new Map(items.map(({ name, expression }) => [name, expression!]));
}

/** The first of `keys` that a field of the struct has, or a field of any struct inside it. */
export function keyInUse(root: StructType, keys: readonly string[]): string | undefined {
  const reached = new Set<RunType>([root]);
  const fields: RunField[] = [];
  for (const type of reached) {
    if (reached.size > 100_000) break; // generic types can unfold for ever
    if ('element' in type) reached.add(type.element());
    if (type.kind !== 'struct') continue;
    for (const field of type.fields().values()) {
      fields.push(field);
      reached.add(field.type);
    }
  }
  return keys.find((key) =>
    fields.map((field) => tagValue(field, key)).some(({ value, error }) => value || error),
  );
}

/** What lies at a path of field names: nil beyond a nil pointer, unknown beyond an unknown type. */
export function valueAt(start: Stored, path: string): Stored {
  let value = start;
  for (const name of path ? path.split('.') : []) {
    const holder = followPointers(value);
    if (!isObject(holder)) return null;
    if (holder.kind === 'unknown') return holder;
    value = holder.kind === 'struct' ? (holder.fields.get(name) ?? null) : null;
  }
  return value;
}
