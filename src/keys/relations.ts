// What an ORM needs of two models before it can relate them.
import type { Failure } from './structure';

export interface Relations {
  readonly outcome: Failure;
  /** What the library cannot find, as the start of a sentence; undefined if it may find all. */
  faultOf(association: Association): string | undefined;
}

/** A field that holds rows of another table. */
export interface Association {
  readonly goName: string;
  readonly isList: boolean;
  /** The parameter of each option of this name. It is empty where the option has none. */
  readonly parameters: (option: string) => readonly string[];
  /** Undefined where we cannot see all the fields. */
  readonly own: Model | undefined;
  readonly related: Model | undefined;
}

export interface Model {
  readonly name: string;
  readonly columns: readonly { readonly goName: string; readonly name: string }[];
}
