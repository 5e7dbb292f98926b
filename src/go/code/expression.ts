import type { GoType } from '../model';

/**
 * As much of an expression as it takes to tell its type. A local variable is replaced by what
 * declares it: after `v := new(T)`, the expression `*v` is the `target` of a `typed` pointer to T.
 */
export type Expression =
  /** Its type is written down, as that of a parameter, a `new` or an assertion is. */
  | { readonly kind: 'typed'; readonly type: GoType }
  | { readonly kind: 'literal'; readonly type: GoType; readonly parts: readonly LiteralPart[] }
  /** An import, a type, or something that the package declares. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'select'; readonly operand: Expression; readonly name: string }
  /** One result of a call, or a conversion. */
  | { readonly kind: 'result'; readonly callee: Expression; readonly index: number }
  /** `&x`, `*x`, and `x[i]` or the value of a `range x`. */
  | { readonly kind: 'address' | 'target' | 'element'; readonly operand: Expression }
  | { readonly kind: 'unknown' };

export interface LiteralPart {
  /** The key, if it is a plain name. */
  readonly field: string | undefined;
  readonly value: Expression;
}

export const unknownExpression: Expression = { kind: 'unknown' };
