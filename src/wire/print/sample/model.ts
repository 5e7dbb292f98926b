export const sampleFormats = ['json', 'yaml', 'env'] as const;

export type SampleFormat = (typeof sampleFormats)[number];

/** A value as an encoder would write it. */
export type Sample = { readonly note?: string } & (
  | { readonly kind: 'literal'; readonly text: string } // a number, a bool, null, a YAML timestamp
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly Sample[] }
  | {
      readonly kind: 'object';
      readonly entries: readonly Entry[];
      /** What is missing from the entries, and why. */
      readonly gaps: readonly string[];
    }
);

export interface Entry {
  readonly name: string;
  readonly value: Sample;
  /** The encoder leaves it out when it is empty. */
  readonly optional?: boolean;
  /** YAML: the value stands on one line. */
  readonly flow?: boolean;
  /** YAML: the name is a number or a bool, and so has no quotes. */
  readonly bare?: boolean;
}

/** Nesting can double a sample at each level. Past these, nested values are left out. */
export const sampleLimits = { values: 5000, depth: 32 };
