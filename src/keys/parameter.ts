import type { Consequence, TypeKind } from './model';

/** What an option's parameter holds, or the whole value of a `text` key. */
export interface Parameter {
  readonly kind:
    | 'text'
    | 'word' // text in which a space at either end is a mistake
    | 'integer'
    | 'number'
    | 'bool' // as strconv.ParseBool reads it
    | 'bound' // a number; on a time.Duration also a duration
    | 'operand' // a value of a string or a bool; for other types a bound
    | 'literal' // a value of the field's own type
    | 'sql-default' // null, an SQL call, or a value of the field's underlying type
    | 'example' // a value as it is encoded, which only a predeclared type tells us
    | 'examples' // such values between commas
    | 'layout' // a Go time layout
    | 'choice' // one of `values`
    | 'words' // values between spaces
    | 'field' // a Go field name or dotted path, from the enclosing struct
    | 'fields' // such names between spaces
    | 'field-values' // a field, a value, a field, a value...
    | 'related-fields'; // fields between commas; `relation` says whose
  /** The option may also stand bare: always, or on these kinds of type. */
  readonly optional?: true | readonly TypeKind[];
  /** For a `choice` all that is allowed; otherwise suggestions. */
  readonly values?: readonly string[];
  /** A `choice` matches in any case, and with spaces around it. */
  readonly lenient?: true;
  /** A `word` must be among `values`, in any case, unless the program adds more with this function. */
  readonly extendedBy?: string;
  /** The library replaces `$NAME` in it before it reads it. */
  readonly expands?: true;
  /** Separates the elements of a `literal` or an `example` where the field is a slice. */
  readonly separator?: string;
  /** The key whose value takes the place of `separator`. */
  readonly separatorKey?: string;
  /** What the text must match, and that in words: "a range such as [1:5]". */
  readonly format?: { readonly pattern: RegExp; readonly expected: string };
  /** What a bad value does, if not the same as an unknown option. */
  readonly onInvalid?: Consequence;
  /** Other keys of the tag that change the type which the value must suit. */
  readonly retypedBy?: readonly string[];
  /** A `field` of another kind than the tagged one makes the rule fail for every value. */
  readonly sameKind?: true;
  /** `field-values` may name each field only once. */
  readonly distinct?: true;
  readonly relation?: Relation;
}

/** The struct that has the tag, the struct that the field holds, or whichever has the field. */
export type Side = 'own' | 'related' | 'either';

/** Which struct the names of `related-fields` belong to. */
export interface Relation {
  /** Where the field is a slice or an array of structs. */
  readonly list: Side;
  /** Where it is not. */
  readonly single: Side;
  /** Options that decide it instead. */
  readonly beside?: Readonly<Record<string, Side>>;
  /** The name under the key, such as a column's, does as well as the Go name. */
  readonly byName?: true;
}
