import type { Span } from '../text/span';

/** A struct type as written. All offsets refer to the file's text. */
export interface Struct {
  /** From the `struct` keyword to after the closing brace. */
  readonly span: Span;
  /** Between the braces. */
  readonly body: Span;
  /** What introduces it, from `type`, `var` or the name. Equal to `span.start` if nothing does. */
  readonly headStart: number;
  /** The type, variable, parameter or field that it belongs to. */
  readonly name: string | undefined;
  /** Whether it is a defined type, `type T struct{…}`. Any other struct is identified by its spelling. */
  readonly defined: boolean;
  /** False while its closing brace is missing. */
  readonly closed: boolean;
  readonly fields: readonly Field[];
  /** What stands in the body and is no field, as a half-typed one is not. */
  readonly unreadable: readonly Span[];
}

/** One field declaration, which may hold several names: `A, B int`. */
export interface Field {
  /** From the first name to the end of the tag, or of the type. */
  readonly span: Span;
  /** An embedded field has one name too: that of its type. */
  readonly names: readonly FieldName[];
  readonly embedded: boolean;
  readonly type: GoType;
  readonly typeSpan: Span;
  readonly tag: TagLiteral | undefined;
  /** The outermost structs written in its type. */
  readonly structs: readonly Struct[];
  /** The field is in, or next to, half-typed code, where an edit might do damage. */
  readonly broken: boolean;
}

export interface FieldName extends Span {
  readonly text: string;
}

/** A tag as written, quotes included. An unclosed one ends with its line. */
export interface TagLiteral extends Span {
  readonly text: string;
}

export type GoType =
  | {
      readonly kind: 'named';
      readonly name: string;
      readonly package?: string;
      readonly arguments?: readonly GoType[];
    }
  | { readonly kind: 'pointer' | 'slice'; readonly element: GoType }
  | { readonly kind: 'array'; readonly element: GoType; readonly length: string }
  | { readonly kind: 'map'; readonly key: GoType; readonly element: GoType }
  | { readonly kind: 'struct'; readonly struct: Struct }
  | { readonly kind: 'func' | 'chan' | 'interface' | 'unknown' };

export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : /^\p{Lu}/u.test(name);
}
