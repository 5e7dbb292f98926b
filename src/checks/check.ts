import type { CheckCode } from '../config/check-codes';
import type { Context } from '../context';
import type { Field, Struct } from '../go/model';
import type { KeyInfo, OptionInfo } from '../keys/lookup';
import type { Operation } from '../operations/draft';
import type { LocatedPair } from '../tag/parse';
import type { Item, Piece, ValueError } from '../tag/values/model';
import type { Span } from '../text/span';
import type { RuleTarget } from '../wire/targets';

export type Severity = 'error' | 'warning' | 'hint';

/** One kind of mistake. It looks at whatever it has a function for. */
export interface Check {
  readonly code: CheckCode;
  /** Unless a problem or the user says otherwise. */
  readonly severity: Severity;
  /** The linters that report the same, whose `//nolint` silences it too. */
  readonly linters?: readonly string[];
  struct?(subject: StructSubject): Iterable<Problem>;
  /** For each field that has a tag. */
  field?(subject: FieldSubject): Iterable<Problem>;
  /** For each pair that a library we know would read. */
  value?(subject: ValueSubject): Iterable<Problem>;
}

export interface Problem {
  readonly span: Span;
  /** Plain text without a full stop, which says what will go wrong. */
  readonly message: string;
  readonly severity?: Severity;
  /** The likeliest first. */
  readonly fixes?: readonly Fix[];
}

export interface Finding extends Required<Problem> {
  readonly code: CheckCode;
}

export interface Fix {
  readonly title: string;
  /** It only makes the tag do what it plainly says, so fix-all may apply it unasked. */
  readonly safe: boolean;
  readonly change: Change;
}

/** A change holds no offsets of the file: it acts where its finding stands, wherever that has moved. */
export type Change =
  /** On the finding's field, or on every field of its struct. */
  | { readonly operation: Operation; readonly everyField?: true }
  /** A new literal for a tag that cannot be read as pairs. */
  | { readonly literal: string }
  /** New text for the finding's span, in a line that does not parse. */
  | { readonly text: string };

export interface StructSubject {
  readonly context: Context;
  readonly struct: Struct;
}

export interface FieldSubject extends StructSubject {
  readonly field: Field;
}

/** A pair with its value read. The spans of the name, the options and the errors count within the value. */
export interface ValueSubject extends FieldSubject {
  readonly pair: LocatedPair;
  /** The place of the pair in its tag. */
  readonly index: number;
  readonly key: KeyInfo;
  readonly name: Piece | undefined;
  readonly options: readonly WrittenOption[];
  readonly errors: readonly ValueError[];
}

export interface WrittenOption extends Item {
  /** Absent if the library does not know the name. */
  readonly info: OptionInfo | undefined;
  readonly target: RuleTarget;
  /** It is one side of a `|`. */
  readonly inChoice: boolean;
}
