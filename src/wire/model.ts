// The one model of what the outside sees of a struct. Everything else prints or compares it.
import type { KeyInfo } from '../keys/lookup';
import type { ResolvedType, StructInstance } from '../types/resolve';
import type { EffectiveField, EffectiveFields } from './effective';
import type { Member } from './members';
import type { RuleTarget } from './targets';

/** A struct under one library. Types recur, so all but the names is worked out when asked for. */
export interface Shape extends Omit<EffectiveFields, 'fields' | 'nameless'> {
  /** Equal for one struct type wherever it is reached, which is how recursion shows. */
  readonly id: string;
  readonly site: StructInstance;
  /** The key whose tags the library reads: `json` for sigs.k8s.io/yaml. */
  readonly key: string;
  readonly info: KeyInfo | undefined;
  /** The comment above the type. */
  readonly doc: string;
  /** In the library's order. */
  readonly entries: readonly Entry[];
  /** Used without a name of their own: an inlined map, xml's `chardata`. */
  readonly nameless: readonly Entry[];
  /** The struct writes itself, or reads itself, so that the entries may mean nothing. */
  readonly method: OwnMethod | undefined;
  readonly readMethod: OwnMethod | undefined;
}

export interface OwnMethod {
  readonly name: string;
  /** The embedded field that brings it, if the struct does not declare it. */
  readonly promotedFrom?: Member;
}

export interface Entry extends EffectiveField {
  readonly type: WireType;
  /** The writer may leave it out. */
  readonly optional: boolean;
  /** What is written while the field has its zero value. */
  readonly zero: 'omitted' | 'null' | 'written';
  /** The reader, or a validator after it, refuses data without it. */
  readonly required: boolean;
  /** As the tag spells it. */
  readonly default: string | undefined;
  readonly examples: readonly string[];
  readonly rules: readonly Rule[];
  /** How many levels of elements a validator enters. Undefined if it passes over the field. */
  readonly dives: number | undefined;
  /** Its comment, or else a description in its tag. */
  readonly doc: string;
}

/** A validator's rule. `dive`, `keys` and `endkeys` are not among them: they give the `target`. */
export interface Rule {
  readonly key: string;
  readonly name: string;
  readonly parameter: string | undefined;
  /** The parameter as a list, as `oneof` reads it. */
  readonly words: readonly string[];
  readonly target: RuleTarget;
  /** A `|` joins it to the rule before or after it. */
  readonly alternative: boolean;
  /** A `|` stands before it, which tells `a|b,c|d` from `a|b|c|d`. */
  readonly followsBar: boolean;
}

export type StringFormat = 'date-time' | 'duration' | 'base64' | 'uuid' | 'ip';

/** What a value is once it is written. */
export type WireForm =
  | { readonly kind: 'bool' | 'any' }
  | { readonly kind: 'integer'; readonly basic?: string; readonly format?: 'nanoseconds' }
  | { readonly kind: 'number'; readonly basic?: string }
  | {
      readonly kind: 'string';
      readonly format?: StringFormat;
      /** What stands inside the string, under json's `string` option. */
      readonly quoted?: WireType;
      /** The method that writes a text of which we know no more. */
      readonly method?: string;
    }
  /** `length` is that of an array, and `unknown` where a constant gives it. */
  | {
      readonly kind: 'list';
      readonly element: () => WireType;
      readonly length?: number | 'unknown';
    }
  | { readonly kind: 'map'; readonly key: () => WireType; readonly element: () => WireType }
  | { readonly kind: 'object'; readonly shape: () => Shape }
  /** The type writes itself. */
  | { readonly kind: 'custom'; readonly method: string }
  | { readonly kind: 'unknown'; readonly reason?: string }
  /** The library fails on it. `reason` names what it fails on, as in `a chan`. */
  | { readonly kind: 'unsupported'; readonly reason: string };

export type WireType = WireForm & {
  /** The Go type, with its pointers followed. */
  readonly go: ResolvedType;
  /** That type as Go prints it, or as it is written if it is unknown. */
  readonly spelling: string;
  readonly nullable: boolean;
};
