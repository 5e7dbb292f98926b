// How a library turns a struct into names and values. src/wire builds every shape from these facts.
import type { Case } from '../naming/cases';
import type { Consequence } from './model';
import type { Relations } from './relations';

export type Failure = Extract<Consequence, 'error' | 'panic'>;

export interface Naming {
  /** The key's custom, for when the code shows none. */
  readonly case: Case;
  /** The name that the library gives a field with no name in its tag; absent if it gives none. */
  readonly default?: 'keep' | 'lowercase' | 'uppercase' | ((goName: string) => string);
  /** A bool key that asks for another default. */
  readonly defaultIf?: { readonly key: string; readonly name: (goName: string) => string };
  /** What the library's users call a name, if not just that: `column`, `variable`. */
  readonly noun?: string;
  /** An empty name does not fall back to the default: the field gets no name at all. */
  readonly emptyIsNone?: true;
  /** The library discards or rejects a name that does not match. */
  readonly pattern?: RegExp;
  /** The start of a discarded name that it uses all the same. */
  readonly salvaged?: RegExp;
  /** Present if it rejects such a name. */
  readonly onInvalid?: Failure;
  /** Separates the steps of a nested name, as xml's `a>b`. A space then ends a namespace. */
  readonly pathSeparator?: string;
  /** Names that differ only in case are one name. */
  readonly ignoresCase?: true;
  /** It writes names as they are, and reads them in any case. */
  readonly readsAnyCase?: boolean;
  /** The library turns every name into capitals, a written one too. */
  readonly capitals?: true;
  /** A written name is also looked up without the program's prefix. */
  readonly readWithoutPrefix?: true;
  /** Go fields whose tag says something about the struct, and gives the field no name. */
  readonly specialFields?: readonly string[];
  /** The special field whose tag names every field of its struct's type, as `XMLName` does. */
  readonly typeNameField?: string;
}

/** For a library whose names are one flat list, into which it gathers those of nested structs. */
export interface Nesting {
  /** With a name in its tag, a nested struct is one `value`, still a `group` of names, or `both`. */
  readonly named: 'value' | 'group' | 'both';
  /** The name of a group and this go before the names inside it. */
  readonly separator?: string;
  /** It does not allocate a nil pointer to a group, unless an option's effect is `allocate`. */
  readonly skipsPointers?: true;
  /** A slice of structs is a group too, with the index after its prefix. */
  readonly slices?: true;
}

/** What makes a struct one value, to a library that would otherwise look inside it. */
export interface SingleValues {
  readonly methods: readonly string[];
  /** By import path and name. A time.Time always is one. */
  readonly types?: readonly string[];
  /** It looks inside a struct whatever its methods, which count only on other types. */
  readonly opensStructs?: true;
}

/** How a library writes Go's types. */
export interface Encoding {
  readonly duration: 'nanoseconds' | 'text' | 'unsupported';
  /** Which of `[]byte` and `[N]byte` are one string, and not a list of numbers. */
  readonly bytes: 'slices' | 'slices-and-arrays' | 'none';
  /** What a nil slice or map is written as. Where a map is `omitted`, so is a nil pointer. */
  readonly nil: 'null' | 'empty' | 'omitted' | 'omitted-but-slices';
  /**
   * What `omitempty` leaves out. An array with elements never is.
   * - `zero`: a zero value, and a struct whose exported fields are all empty.
   * - `zero-but-structs`: the same, and never a struct.
   * - `zero-but-numbers`: the same, never a number, and any zero struct that Go can compare.
   * - `blank`: what is written as null, "", [] or {}.
   */
  readonly empty: 'zero' | 'zero-but-structs' | 'zero-but-numbers' | 'blank';
  /** A type's `IsZero` method decides that instead. */
  readonly asksIsZero?: true;
  /** A struct that has fields, but no exported one, is unsupported. */
  readonly needsExportedField?: true;
  /** What can be the key of a map, beside a type with `MarshalText`. */
  readonly mapKeys: 'any' | 'none' | readonly ('string' | 'integer' | 'float' | 'interface')[];
  /** What a chan, a func, a complex number or a map with another key does. */
  readonly onUnsupported: Failure;
}

export interface StructureFacts {
  /** Absent if the key has no name. */
  readonly naming?: Naming;
  /**
   * An embedded struct's fields are promoted: unless the tag names it (`flat`), unless it has any
   * tag (`flat-untagged`), whatever the tag says (`always-flat`), or only by an option whose effect
   * is `inline` (`nested`).
   */
  readonly embedding?: 'flat' | 'flat-untagged' | 'always-flat' | 'nested';
  /** An embedded struct of an unexported type is `skipped`, or unless it is inlined is `ignored` or fails. */
  readonly unexportedEmbedded?: 'skipped' | 'ignored' | Failure;
  /** What such a struct does where it is inlined and read, if the library cannot set it. */
  readonly onUnexportedInline?: { readonly outcome: Failure; readonly pointersOnly?: true };
  /** An embedded type that is no struct is `skipped`, or unless its tag names it is written but `unread`, or fails. */
  readonly embeddedValue?: 'skipped' | 'unread' | Failure;
  /** What a tag does on an embedded struct that is promoted, or would be without it. */
  readonly onTaggedEmbedded?: Failure;
  /** What an inlined map does whose keys are no strings, or that is the struct's second. */
  readonly onBadInlineMap?: Failure;
  /** What a map for the remaining names does whose keys are no strings. */
  readonly onBadRemainMap?: Failure | 'ignored';
  /** An inlined map is filled from every name, those of the other fields too. */
  readonly inlineMapTakesAll?: true;
  /** A pointer to a map is as bad, and so is a key of a type defined from string. */
  readonly inlinesPlainMaps?: true;
  /** The name beside an `inline` option goes before the names inside. */
  readonly nameIsPrefix?: true;
  readonly nesting?: Nesting;
  /** A struct that is no single value, or a slice of them, is a row of another table and no column. */
  readonly associations?: {
    /** What any other slice, a map or an interface does, and the option that stores it. */
    readonly unsupported?: { readonly outcome: Failure; readonly remedy: string };
    /** A tag that matches may keep the field from ever being written. */
    readonly unwritten?: RegExp;
  };
  /** The types that it returns an error for, by kind or by predeclared name. */
  readonly refuses?: {
    readonly types: readonly string[];
    /** A method with which the struct, or the field's type, may store them in some other way. */
    readonly unless?: string;
  };
  readonly relations?: Relations;
  readonly singleValues?: SingleValues;
  /** The structs that can be the value of an attribute. */
  readonly attributes?: SingleValues;
  /**
   * What two fields of one name do.
   * - `dominant`: the shallowest wins, then the only tagged one; otherwise all of them vanish.
   * - `shallowest`: the shallowest wins; at equal depth it is an error.
   * - `first`: the first of the shallowest wins. `last`: the last of all does.
   * - `shared`: all are filled from the same input, which may well be meant.
   * - `repeated`: the name is written once for each.
   * - `error`, `panic`: at any depth.
   */
  readonly duplicates?: Duplicates;
  /** What they do if one struct declares both, where that differs. */
  readonly siblingDuplicates?: 'repeated' | 'error';
  /** The library never reads or writes an unexported field, so a tag there does nothing. */
  readonly skipsUnexported?: boolean;
  /** Present if such a tag makes it fail. */
  readonly onTaggedUnexported?: Failure;
  /** A field without this key is left out, so it has no default name. */
  readonly taggedOnly?: boolean;
  /** The key that the library reads where this one is absent. */
  readonly fallback?: string;
  /** It takes a whole tag that has no colon for the value of this key. */
  readonly readsBareTag?: true;
  /** The library never reads this key: it hands the struct to the library of another. */
  readonly delegate?: { readonly key: string; readonly library: string };
  /** Methods with which a type takes over its own encoding, and its own decoding. */
  readonly marshalers?: readonly string[];
  readonly unmarshalers?: readonly string[];
  /** Absent if the library writes no documents, or we have not run it. */
  readonly encoding?: Encoding;
  /** For a library that reads each value from a text: the kinds that it can, beside scalars. */
  readonly parses?: {
    readonly kinds: readonly ('list' | 'map' | 'object' | 'any')[];
    /** It cannot fill a pointer to a scalar. */
    readonly noPointers?: true;
    /** A program may give it parsers for more. */
    readonly extensible?: true;
  };
  /** Other keys of the library that bear on the shape. */
  readonly companions?: {
    readonly default?: string;
    /** Goes before the names of a nested struct. */
    readonly prefix?: string;
    /** These two hold a bool; `requiredIfPresent` counts whatever it holds. */
    readonly skip?: string;
    readonly required?: string;
    readonly requiredIfPresent?: string;
  };
}

export type Duplicates =
  'dominant' | 'shallowest' | 'first' | 'last' | 'shared' | 'repeated' | 'error' | 'panic';
