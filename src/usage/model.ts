import type { Direction } from '../keys/entry-points';
import type { DeclarationAddress } from './addresses';

/** A library at work on one key, in one direction. */
export interface Reader {
  /** Its import path. Undefined for a wrapper of the user's that names none. */
  readonly library: string | undefined;
  /** The key that it looks for in tags. */
  readonly key: string;
  /** The key that it would look for if the program had set no other. */
  readonly usualKey: string;
  readonly direction: Direction;
}

/** One way in which a program uses a struct. */
export interface Use extends Reader {
  /** False if it depends on the request, or on a tag name that the program sets somewhere else. */
  readonly certain: boolean;
  /** The calls that are the fewest fields away, by path. There is at least one. */
  readonly calls: readonly CallSite[];
  /** Absent if a call takes the struct itself, or a pointer, slice or map of it. */
  readonly through?: Holder;
}

/** `locateCall` says where it stands. */
export interface CallSite extends DeclarationAddress {
  /** Its place among the declaration's mentions of entry points. */
  readonly ordinal: number;
  /** As it is written: `json.Marshal`, `c.ShouldBind`. */
  readonly name: string;
  /** The import path of the package that is called. */
  readonly calledPackage: string;
  /** As its entry point has it. */
  readonly format?: string;
}

/** The field by which a library gets from one struct to another. */
export interface Holder {
  /** `Order.Lines`, or `Lines` in a struct without a name. */
  readonly name: string;
  readonly embedded: boolean;
  /** Half of its struct has the key, which names the field or, if it is embedded, one beside it. */
  readonly tagged: boolean;
  /** Those of its tag. */
  readonly keys: readonly string[];
  /** How many different structs without a tag the fields of its struct hold. */
  readonly untaggedStructs: number;
}
