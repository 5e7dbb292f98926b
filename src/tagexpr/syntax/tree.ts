import type { Span } from '../../text/span';

/** From the loosest to the tightest. All are left-associative. */
export const operatorLevels = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<=', '>=', '<', '>'],
  ['+', '-'],
  ['*', '/', '%'],
] as const;

export type Operator = (typeof operatorLevels)[number][number];

/** A go-tagexpr expression. Spans refer to the decoded tag value. */
export type Expression = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: number | string | boolean | null }
  /** Nothing between brackets or commas, which counts as nil. */
  | { readonly kind: 'empty' }
  /** `$`, whose path is empty, or `(X.Y)$`. */
  | { readonly kind: 'field'; readonly path: string; readonly subscripts: readonly Expression[] }
  /** `#k`, `#v` and `##` inside range(), or a name that the program supplies. */
  | { readonly kind: 'variable'; readonly name: string }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly nameSpan: Span;
      readonly arguments: readonly Expression[];
    }
  | { readonly kind: 'group'; readonly inner: Expression }
  /** A run of `!`, or of signs, reduced to its effect. */
  | { readonly kind: 'prefix'; readonly operator: Prefix; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
);

export type Prefix = '!' | '!!' | '-' | '+';

function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'field':
      return expression.subscripts;
    case 'call':
      return expression.arguments;
    case 'group':
      return [expression.inner];
    case 'prefix':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    default:
      return [];
  }
}

/** The nodes of a tree, level by level from its root. */
export function levelsOf(root: Expression): Expression[][] {
  const levels = [];
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level);
  return levels;
}
