/** What an expression works on. Every number is a float64, and null is Go's nil. */
export type Value = null | boolean | number | string | Composite;

/** What a field or an element holds. There a number keeps its Go type, which shows when printed. */
export type Stored = Value | SizedNumber;

export interface SizedNumber {
  readonly kind: 'number';
  readonly type: string;
  /** A bigint for the integer types. */
  readonly value: bigint | number;
}

/** `type` is spelt as Go's %T spells it. */
export type Composite = { readonly type: string } & (
  | { readonly kind: 'slice' | 'array'; readonly items: readonly Stored[] }
  /** Keys are strings or bigints, in ascending order. */
  | { readonly kind: 'map'; readonly entries: ReadonlyMap<string | bigint, Stored> }
  | {
      readonly kind: 'struct';
      readonly fields: ReadonlyMap<string, Stored>;
      readonly embedded: readonly string[];
    }
  | { readonly kind: 'pointer'; readonly target: Stored }
  | { readonly kind: 'error'; readonly message: string }
  /** Of a type whose declaration is out of sight. Nothing is known of it. */
  | { readonly kind: 'unknown' }
);

/** The type of what range() gives, and of a JSON array in an interface. */
export const anySlice = '[]interface {}';

/** Why an expression has no result: go-tagexpr would panic, or the result cannot be known here. */
export class RunFault extends Error {}

export function panic(cause: string): RunFault {
  return new RunFault(`go-tagexpr panics here: ${cause}`);
}

export function isObject(value: Stored): value is Composite | SizedNumber {
  return typeof value === 'object' && value !== null;
}

export function followPointers(value: Stored): Stored {
  while (isObject(value) && value.kind === 'pointer') value = value.target;
  return value;
}

/** What a value points to, for a use that has to look into it. */
export function contentOf(value: Stored): Stored {
  const content = followPointers(value);
  if (isObject(content) && content.kind === 'unknown') {
    throw new RunFault(
      `The result depends on ${content.type}, which is not declared in this package`,
    );
  }
  return content;
}

/** How a field or an element enters an expression. Only a pointer to a composite stays one. */
export function load(stored: Stored): Value {
  const content = followPointers(stored);
  if (!isObject(content)) return content;
  return content.kind === 'number' ? Number(content.value) : (stored as Composite);
}

export function typeName(value: Stored): string {
  if (isObject(value)) return value.type;
  if (value === null) return '<nil>';
  return typeof value === 'string' ? 'string' : typeof value === 'number' ? 'float64' : 'bool';
}

/** Go orders strings by their UTF-8 bytes, which is by code point and not by UTF-16 unit. */
export function compareStrings(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
