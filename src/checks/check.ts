import type { CheckCode } from '../config/check-codes';
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { Field, Struct } from '../go/model';
import type { KeyInfo, OptionInfo } from '../keys/lookup';
import type { Operation } from '../operations/draft';
import type { LocatedPair } from '../tag/parse';
import type { Item, Piece, ValueError } from '../tag/values/model';
import type { Span } from '../text/span';
import type { Use } from '../usage/model';
import type { RuleTarget } from '../wire/targets';

export type Severity = 'error' | 'warning' | 'hint';

/**
 * One kind of mistake. To add one, write its file, name it in list.ts and run `npm run generate`,
 * which writes its code into the settings and its texts into docs/checks.md.
 */
export interface Check {
  readonly code: CheckCode;
  /** The default. A problem may have its own, and the user's setting overrides both. */
  readonly severity: Severity;
  /** What it finds, in one line of Markdown. */
  readonly summary: string;
  /** What goes wrong at run time, and what is not reported, in one paragraph of Markdown. */
  readonly description: string;
  /** When `lint --fix` applies the fix, as in "unless the name is `-`". Absent if it never does. */
  readonly safeFix?: string;
  /**
   * A diff from faulty code to the result of the first fix: each line starts with `-`, `+` or a
   * space. The lines are imports and the fields of a struct, or, if one starts with `type`, whole
   * declarations. A check without a fix has only lines with a space. A test runs every example.
   */
  readonly example: readonly string[];
  /** The settings that the example needs. */
  readonly exampleSettings?: object;
  /** The comment that ends a finding, if it is not `//gostructtags:ignore`. */
  readonly silencing?: string;
  /** The linters that report the same, whose `//nolint` silences it too. */
  readonly linters?: readonly string[];
  /** For each struct. */
  struct?(subject: StructSubject): Iterable<Problem>;
  /** For each field that has a tag. */
  field?(subject: FieldSubject): Iterable<Problem>;
  /** For each pair that a library we know would read. */
  value?(subject: ValueSubject): Iterable<Problem>;
  /** For each such pair that has options. */
  options?(subject: ValueSubject): Iterable<Problem>;
  /** For each function or variable that may hand a value to a library. */
  calls?(subject: CallsSubject): Iterable<Problem>;
}

/** What the manual says of a code. */
export type CheckText = Omit<Check, 'linters' | 'struct' | 'field' | 'value' | 'options' | 'calls'>;

export interface Problem {
  readonly span: Span;
  /** Plain text without a full stop, which says what will go wrong. */
  readonly message: string;
  readonly severity?: Severity;
  /** The likeliest first. */
  readonly fixes?: readonly Fix[];
  /** The use of the struct that makes it a mistake. */
  readonly use?: Use;
}

export interface Finding extends Problem {
  readonly code: CheckCode;
  readonly severity: Severity;
  readonly fixes: readonly Fix[];
  /** Where the calls of `use` stand. */
  readonly related?: readonly RelatedLocation[];
}

export interface RelatedLocation {
  readonly path: string;
  /** That file's text, to which `span` refers. */
  readonly text: string;
  readonly span: Span;
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  /** It only makes the tag do what it plainly says, so fix-all may apply it unasked. */
  readonly safe: boolean;
  /** For a finding from use: the title, without a place, for the same fix in all that a call reaches. */
  readonly titleForAll?: string;
  readonly change: Change;
}

/** A change holds no offsets of the file: it acts where its finding stands, wherever that has moved. */
export type Change =
  /** On the finding's field, or on every field of its struct. */
  | { readonly operation: Operation; readonly everyField?: true }
  /** A new literal for a tag that cannot be read as pairs. */
  | { readonly literal: string }
  /** New text for the finding's span, in a line that does not parse or in a call. */
  | { readonly text: string };

export interface CallsSubject {
  readonly context: Context;
  readonly declaration: Declaration;
}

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
