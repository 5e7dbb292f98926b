// Where a program hands a struct to a library.

/** `read` fills the struct, `write` sends it out, and `validate` runs its rules. */
export type Direction = 'read' | 'write' | 'validate';

/**
 * By function (`Marshal`) or method (`Encoder.Encode`), the place of the argument from 0. For a
 * struct that is filled in and then used (`DecoderConfig`), the name of the field.
 */
export type Calls = Readonly<Record<string, number | string>>;

/** Calls that do one thing to a struct. A call that does several is in several of these. */
export interface EntryPoints extends Partial<Readonly<Record<Direction, Calls>>> {
  readonly key: string;
  /** The library that does the work, if it is another: gin leaves JSON to encoding/json. */
  readonly through?: string;
  /** The format of the sample that shows its documents, if the key is not named after that. */
  readonly format?: string;
  /** It depends on the request whether this key is read at all. */
  readonly sometimes?: true;
  /** A map too must be given as a pointer, to be read into. */
  readonly mapByPointer?: true;
  /** Nothing needs to be given as a pointer. */
  readonly takesValues?: true;
  /** How a program makes the library read another key. */
  readonly tagName?: TagNameSetting;
}

export interface TagNameSetting {
  /** The fields or the functions that take the key. */
  readonly words: readonly string[];
  /** It can only be set among the call's own arguments, after the struct. */
  readonly perCall?: true;
}

/** The part of a library's API that takes structs. */
export interface Api {
  /** The import paths that offer it, without versions; the library's own if absent. */
  readonly packages?: readonly string[];
  readonly entryPoints: readonly EntryPoints[];
  /**
   * By function, method or variable, the type of the same package that it gives. `DB.*` stands for
   * the other methods of DB.
   */
  readonly gives?: Readonly<Record<string, string>>;
  /** Its objects are passed around, so its methods are called in files that do not import it. */
  readonly shared?: true;
}

/** In place of a number, for a call that takes any number of structs. */
export const everyArgument = '...';

/** The same value for many names, which stand between spaces. */
export function all<T>(value: T, names: string): Record<string, T> {
  return Object.fromEntries(names.split(' ').map((name) => [name, value]));
}

export const argument: (place: number | string, names: string) => Calls = all;

/** The entries as methods of each of the types, which stand between spaces. */
export function methods<T>(types: string, entries: Readonly<Record<string, T>>): Record<string, T> {
  return Object.fromEntries(
    types
      .split(' ')
      .flatMap((type) =>
        Object.entries(entries).map(([name, value]) => [`${type}.${name}`, value]),
      ),
  );
}

/** `Marshal`, `Unmarshal`, an `Encoder` and a `Decoder`, as encoding/json has them. */
export function codec(key: string, more: Partial<EntryPoints> = {}): Api {
  const read = { Unmarshal: 1, 'Decoder.Decode': 0, ...more.read };
  const write = { Marshal: 0, 'Encoder.Encode': 0, ...more.write };
  return {
    entryPoints: [{ ...more, key, read, write }],
    gives: { NewEncoder: 'Encoder', NewDecoder: 'Decoder' },
  };
}

/** How a program adds rules of its own to a key. */
export interface Registration {
  /** The methods whose first argument names a new rule. */
  readonly calls: readonly string[];
  /** Code that shows that the module runs the rules itself, and no dependency does it for it. */
  readonly signs: readonly string[];
  /** The method that makes a validator read another key. */
  readonly renames?: string;
  /** Where the rules are global: the code that starts the server. Who does that may add some. */
  readonly starts?: readonly string[];
}
