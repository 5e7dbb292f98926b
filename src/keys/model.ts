import type { Syntax } from '../tag/values/syntax';
import type { StructureFacts } from './structure';
import type { Api, Registration } from './entry-points';
import type { Parameter } from './parameter';
import type { ValueFacts } from './value-facts';

export type { Parameter };

/**
 * The kinds of Go type that an option can suit. A type has one kind: time.Time is `time` and not
 * `struct`, time.Duration is `duration`, []byte is `bytes`. A pointer suits an option that lists
 * `pointer`, or the kind that it points to.
 */
export const typeKinds = [
  'bool',
  'integer',
  'float',
  'string',
  'bytes',
  'slice',
  'array',
  'map',
  'struct',
  'time',
  'duration',
  'interface',
  'pointer',
] as const;

export type TypeKind = (typeof typeKinds)[number];

/** What a library does about a mistake. */
export type Consequence = 'ignored' | 'logged' | 'error' | 'panic';

/** An option, or a validator rule. */
export interface OptionInfo {
  readonly name: string;
  /** One plain-text sentence on what it does to the field. */
  readonly description: string;
  /** Absent if it takes none. */
  readonly parameter?: Parameter;
  /** The kinds of type that it works on; absent if any, or if that is not confirmed. */
  readonly types?: readonly TypeKind[];
  /** The kinds that it is meant for, unconfirmed or not enforced: for suggestions, never warnings. */
  readonly likelyTypes?: readonly TypeKind[];
  /** It looks through one pointer, and not through a pointer to a pointer. */
  readonly onePointer?: true;
  /**
   * What happens on a type outside `types`; `ignored` if absent. With `misread` a rule tests a
   * description of the type, such as `<int Value>`, in place of the value.
   */
  readonly onWrongType?: Consequence | 'misread';
  /** The kinds outside `types` on which it panics, whatever `onWrongType` says. */
  readonly panicsOn?: readonly TypeKind[];
  /** It also works on any type that has this method. */
  readonly alsoWith?: string;
  /** The library takes a zero value for a missing one, which only a pointer can tell apart. */
  readonly zeroIsMissing?: true;
  /** A nil pointer can pass this rule, and then reaches the rules after it. */
  readonly passesNil?: true;
  /** What joins it to its parameter, if not the key's `assign`. Several, if its readers differ. */
  readonly assigns?: readonly string[];
  /** The settings that its parameter may list between commas. */
  readonly settings?: readonly string[];
  /** Nobody writes it by mistake, so it is accepted even with no sign of its library. */
  readonly unmistakable?: true;
  /** The option that does the job on the types that this one does not suit. */
  readonly otherwise?: string;
  /** The first release that has it, where older ones are still in use. */
  readonly since?: string;
  /** Options that cannot stand beside it. */
  readonly conflicts?: readonly string[];
  /** The library knows the word, and fails wherever it meets it. */
  readonly rejected?: 'error';
  /** It may be given several times. */
  readonly repeats?: true;
  /** Its parameter runs to the end of the value, commas and all. */
  readonly takesRest?: true;
  /** The field may have no name beside it. */
  readonly nameless?: true;
  /** What the name beside it must be, or else the library returns an error. */
  readonly nameFormat?: Parameter['format'];
  /** No field is called this, so where a name belongs it lacks its comma. */
  readonly jargon?: true;
  /** A bool in the library's configuration that gives the option to every field that it suits. */
  readonly setting?: string;
  /** It belongs only on a field of this Go name, or only on an `embedded` field. */
  readonly onlyOn?: string;
  /** Where it must stand among the options. */
  readonly position?: 'first' | 'last';
  /** The option that it must directly follow. */
  readonly follows?: string;
  /** A validator control word: it cannot be one of the alternatives of a `|`. */
  readonly control?: true;
  /** It sets the lower or the upper limit of a value or a length. */
  readonly limit?: 'lower' | 'upper';
  /** What it means for the shape of the data. */
  readonly effect?:
    | 'omit-empty'
    | 'omit-zero'
    | 'stringify'
    | 'format' // its parameter chooses how the value is written
    | 'inline' // the field's own fields take its place
    | 'prefix' // its parameter goes before the names of those fields
    | 'name' // its parameter is the field's name
    | 'association' // the field holds rows of another table
    | 'single-value' // it is stored whole, whatever its type
    | 'allocate' // a nil pointer gets a struct to fill
    | 'flow' // it is written on one line
    | 'file' // the value is the path of a file to read
    | 'nest' // an embedded struct stays one field
    | 'remain' // it collects what no other field takes, and has no name of its own
    | 'attribute' // its name lives in a namespace of its own
    | 'required'
    | 'default'
    | 'skip'
    | 'elements' // the rules after it are about the elements
    | 'keys' // the rules after it are about the map's keys
    | 'end-keys';
  /** Accepted but not suggested: an old spelling, or one that only other tools read. */
  readonly unlisted?: true;
  /**
   * Set if not every library that may be reading the key knows the option: those that do. Accept
   * it, but do not write it unasked (`omitzero` suits goccy's yaml and makes yaml.v3 panic).
   */
  readonly onlyIn?: readonly string[];
}

/** The facts about a key that a library states, and a merge takes from the first. */
export interface KeyFacts extends StructureFacts, ValueFacts {
  readonly syntax: Syntax;
  /** One plain-text sentence. */
  readonly description: string;
  /** A `request` key is an input that anyone who can reach the program may fill. */
  readonly role: 'output' | 'storage' | 'input' | 'request' | 'rules' | 'text' | 'generated';
  /** The value `-` makes the library pass over the field. */
  readonly dashSkips?: boolean;
  /** What `-,option` does: names the field "-", skips it, or fails. */
  readonly dashWithOptions?: 'name' | 'skip' | 'error' | 'panic';
  /** What `-,` does, where that differs from `dashWithOptions`. */
  readonly dashComma?: 'error' | 'panic';
  /** The key may stand several times in one tag. */
  readonly repeats?: boolean;
  /** What an unknown option does; with `name` it is one more name for the field. */
  readonly onUnknownOption?: Consequence | 'name';
  /** What the empty option of a stray comma does; `ignored` if absent. */
  readonly onEmptyOption?: Consequence;
  /** What an option does that is right but for its case or an underscore, where that differs. */
  readonly onMiscasedOption?: Consequence;
  /** What an option does that is given twice; `ignored` if absent. */
  readonly onRepeatedOption?: Consequence;
  /** What conflicting options do; `ignored` if absent. */
  readonly onConflict?: Consequence;
  /** Options exist that we cannot know, so only a near miss of a known one is a mistake. */
  readonly open?: boolean;
  /** What joins an option to its parameter; `=` if absent. */
  readonly assign?: ':' | '=';
  /** Spaces around names and options are dropped. */
  readonly trims?: boolean;
  /** Options match in any case. */
  readonly ignoresCase?: boolean;
  /** The first item is tested as an option too, so `bson:"inline"` does inline. */
  readonly nameIsOption?: boolean;
  /** Options that people write by mistake, and what they mean. */
  readonly mistakes?: ReadonlyMap<string, string>;
  /** What the whole value of a `text` key holds, if it is more than prose. */
  readonly value?: Parameter;
  /** The functions that an `expressions` key adds to the built-in ones. */
  readonly functions?: readonly string[];
  /** Present if a program can add rules. */
  readonly registration?: Registration;
  /** The value is a time's layout, which counts only where the field is read under one of these keys. */
  readonly timeFormat?: { readonly under: readonly string[]; readonly default: string };
  /** Facts above that no source confirms. Never warn on them. */
  readonly unchecked?: readonly (keyof KeyFacts)[];
}

/** What a key means in one file. */
export interface KeyInfo extends KeyFacts {
  readonly key: string;
  /** Options or validator rules. Use `optionOf` to find one as the library would. */
  readonly options: ReadonlyMap<string, OptionInfo>;
  /** The import paths of the libraries that this describes; none for a key of the user's. */
  readonly libraries: readonly string[];
  /**
   * Libraries that we do not describe use this key too, and nothing in the file says that it is
   * ours. Good enough for completion and hover; warn only on what would be wrong in any of them.
   */
  readonly guessed: boolean;
  /** The nearest place that names one of `libraries`: the file, its package, or go.mod. */
  readonly evidence?: Evidence;
}

export type Evidence = 'file' | 'package' | 'module';

export type OptionSpec = Omit<OptionInfo, 'name' | 'onlyIn'>;

export interface KeySpec extends KeyFacts {
  /** By name; a string is the description of a plain flag. */
  readonly options?: Readonly<Record<string, string | OptionSpec>>;
  /** Libraries that we do not describe use this key too, by other rules. */
  readonly contested?: true;
}

export interface Library {
  /** Import paths, the usual one first. Each also stands for its versions and subpackages. */
  readonly imports: readonly string[];
  /** Few programs use it: unless it is imported, its options are accepted and nothing more. */
  readonly optIn?: true;
  /** Its keys are plain words, or belong to others: it counts only where the module uses it. */
  readonly onlyIfImported?: true;
  /** Most modules require it only as a database driver, so go.mod does not show that it reads tags. */
  readonly isDriver?: true;
  /** The minor versions of Go that this describes. A module that states none counts as old. */
  readonly go?: { readonly from?: number; readonly before?: number };
  /** By key, the options that it adds to a key of another library, wherever the module uses it. */
  readonly addedOptions?: Readonly<Record<string, Readonly<Record<string, OptionSpec>>>>;
  /** A comment that asks its generator for code. A file that has it may use those options too. */
  readonly directive?: string;
  readonly keys: Readonly<Record<string, KeySpec>>;
  /** The calls with which a program hands it a struct. */
  readonly api?: readonly Api[];
}
