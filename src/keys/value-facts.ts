import type { TypeKind } from './model';

/** Facts about a key that only the checks of its options and values need. */
export interface ValueFacts {
  /** The kinds of type on which the library does not fail with this key; absent if all. */
  readonly types?: readonly TypeKind[];
  /** The library fails if the tag has this other key too. */
  readonly excludes?: string;
  /**
   * On a field of one of `types` whose tag has the key `beside`, the library fails unless the tag
   * also has one of `keys`.
   */
  readonly needs?: {
    readonly keys: readonly string[];
    readonly types: readonly TypeKind[];
    readonly beside: string;
  };
  /**
   * An `open` key has no unknown options without a parameter. Such a word was meant as the
   * parameter of the first of these options whose pattern it matches.
   */
  readonly bareWords?: readonly { readonly pattern: RegExp; readonly option: string }[];
  /** The library reads the key without a colon and a value too, which `reflect` does not. */
  readonly standsAlone?: true;
  /** A tag that has no colon is taken as the value of this key. */
  readonly readsKeylessTag?: true;
  /** The releases of its module since which a struct gets its field's rules, and refuses `dive`. */
  readonly onStructs?: {
    readonly module: string;
    readonly rulesSince: string;
    readonly diveFailsSince: string;
  };
  /** Names in a program's code that change what the library does. */
  readonly hooks?: {
    /** A method with which a type gives the value to check in its place. */
    readonly unwrapMethod?: string;
    /** A function that does the same for any type. */
    readonly unwrapType?: string;
    /** A setting with which unexported fields are read too. */
    readonly readUnexported?: string;
  };
}
