import type { Span } from '../../text/span';

/** A stretch of a value, and what it says once the syntax's quotes and escapes are undone. */
export interface Piece {
  readonly text: string;
  readonly span: Span;
}

/** An integer is a bigint only where a number would lose digits. */
export type Literal = string | number | bigint | readonly Literal[];

export interface ItemValue {
  readonly value: Literal;
  readonly span: Span;
  /** The `min` of `length(min=1)`. */
  readonly name?: string;
}

/** An option, rule, definition, call, assignment, label or expression. */
export interface Item {
  /** Stray spaces are part of the name, unless the syntax itself drops them. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly span: Span;
  /** All that follows the `=` or `:`, or stands in the parentheses. */
  readonly parameter?: Piece;
  /** The parameter, split and typed as the syntax has it. */
  readonly values: readonly ItemValue[];
  /** A validator rule that a `|` joins to the one before. */
  readonly alternative?: true;
}

export interface ValueError {
  readonly message: string;
  readonly span: Span;
}

/** Offsets count from the start of the value. */
export interface ParsedValue {
  /** Absent if the syntax has no name. gorm's name is its `column:`, which is an item too. */
  readonly name?: Piece;
  readonly items: readonly Item[];
  /** What the library rejects, and what it drops without a word. */
  readonly errors: readonly ValueError[];
}
