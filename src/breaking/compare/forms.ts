// Whether two types take the same values, leaving aside what stands inside a list, map or object.
import type { Context } from '../../context';
import type { KeyInfo } from '../../keys/lookup';
import type { WireType } from '../../wire/model';
import { wireTypeOf } from '../../wire/shape';
import { likelyNames } from '../../workspace/imports';

/** Of the new type. `unsure`: it is spelt differently, and we cannot see what one of them writes. */
export type Relation = 'same' | 'wider' | 'narrower' | 'other' | 'unsure';

/** A type, and the file in which it is written. */
export interface Written {
  readonly type: WireType;
  readonly context: Context;
}

export function relationOf(before: Written, after: Written): Relation {
  const [old, now] = [before.type, after.type];
  if (isOpaque(old) || isOpaque(now)) {
    if (isUndeclared(old) || isUndeclared(now)) return 'same';
    return spellingOf(before) === spellingOf(after) ? 'same' : 'unsure';
  }
  // An interface with methods is written as the value in it, which is often what stood there before.
  if ([old, now].some(({ go }) => go.kind === 'interface' && go.defined)) return 'same';
  if (old.kind === 'any' || now.kind === 'any')
    return old.kind === now.kind ? 'same' : now.kind === 'any' ? 'wider' : 'narrower';
  if (isNumber(old) && isNumber(now)) return numberRelation(old, now);
  if (old.kind === 'string' && now.kind === 'string') {
    if (!old.quoted !== !now.quoted) return now.quoted ? 'narrower' : 'wider';
    return narrowedBy(old.format, now.format);
  }
  if (old.kind === 'list' && now.kind === 'list') return narrowedBy(old.length, now.length);
  return old.kind === now.kind ? 'same' : 'other';
}

/** Whether one is the other in a wrapper that writes itself, as `Optional[string]` and `null.String` are. */
export function wrapsOther(before: Written, after: Written, info: KeyInfo): boolean {
  const bare = ({ type, context }: Written): Written => {
    const [only, more] = type.kind === 'custom' ? argumentsOf(type, info) : [];
    return { type: only && !more ? only : type, context };
  };
  const wraps = (outer: Written, inner: Written): boolean =>
    relationOf(bare(outer), inner) === 'same' ||
    (/null/i.test(outer.type.spelling) && lastWord(outer) === lastWord(inner));
  return wraps(before, after) || wraps(after, before);
}

function lastWord({ type }: Written): string | undefined {
  return /([A-Z]?[a-z]+)\d*$/.exec(type.spelling)?.[1]!.toLowerCase();
}

export function argumentsOf({ go: { defined } }: WireType, info: KeyInfo): WireType[] {
  return defined?.arguments.map((each) => wireTypeOf(each(), defined.context, info)) ?? [];
}

function narrowedBy<T>(before: T | undefined, after: T | undefined): Relation {
  if (before === after || before === 'unknown' || after === 'unknown') return 'same';
  return before === undefined ? 'narrower' : after === undefined ? 'wider' : 'other';
}

export function isOpaque({ kind, go, ...rest }: WireType): boolean {
  // A column's own type, such as sql.NullInt64, is a string only for want of knowing better.
  const isGuess =
    kind === 'string' &&
    ['struct', 'map', 'slice'].includes(go.kind) &&
    !('format' in rest || 'method' in rest);
  return kind === 'unknown' || kind === 'custom' || isGuess;
}

/** A type parameter, or a name that is still being typed. */
function isUndeclared({ go }: WireType): boolean {
  return go.kind === 'unknown' && !go.written?.includes('.');
}

/** With the package's own name for the file's alias, and through a type that merely renames it. */
function spellingOf({ type: { go, spelling }, context }: Written): string {
  if (go.kind !== 'unknown') return spelling;
  const [qualifier, name] = go.written!.split('.');
  const aliased = (go.defined?.context ?? context).file.imports.find(
    ({ alias }) => alias === qualifier,
  );
  return `${aliased ? likelyNames(aliased.path)[0] : qualifier}.${name}`;
}

type Numeric = Extract<WireType, { kind: 'integer' | 'number' }>;

const isNumber = (type: WireType): type is Numeric =>
  type.kind === 'integer' || type.kind === 'number';

function numberRelation(before: Numeric, after: Numeric): Relation {
  if (before.kind !== after.kind) return after.kind === 'number' ? 'wider' : 'narrower';
  if (!before.basic || !after.basic) return 'same';
  const [old, now] = [rangeOf(before.basic), rangeOf(after.basic)];
  const grew = now.low < old.low || now.high > old.high;
  const shrank = now.low > old.low || now.high < old.high;
  return grew && shrank ? 'other' : grew ? 'wider' : shrank ? 'narrower' : 'same';
}

/** In powers of two, with `int` as on a 64-bit machine. */
function rangeOf(basic: string): { low: number; high: number } {
  const bits = Number(/\d+/.exec(basic)?.[0] ?? 64);
  return basic.startsWith('u') ? { low: 0, high: bits } : { low: 1 - bits, high: bits - 1 };
}

/** One word or a few: `string`, `int32`, `list of object`. */
export function describe(type: WireType, depth = 0): string {
  if (isOpaque(type)) return type.spelling;
  switch (type.kind) {
    case 'integer':
    case 'number':
      return type.basic ?? type.kind;
    case 'string':
      return type.quoted ? `quoted ${describe(type.quoted)}` : (type.format ?? 'string');
    case 'list':
    case 'map': {
      const length =
        type.kind === 'list' && typeof type.length === 'number' ? ` ${type.length}` : '';
      const key = type.kind === 'map' && type.key().kind !== 'string' && type.key();
      const element = depth < 3 ? describe(type.element(), depth + 1) : '…';
      return `${type.kind} of${length} ${element}${key ? ` by ${describe(key, depth + 1)}` : ''}`;
    }
    default:
      return type.kind === 'unsupported' ? type.spelling : type.kind;
  }
}
