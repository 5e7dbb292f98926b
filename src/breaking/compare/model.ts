import type { CheckCode } from '../../config/check-codes';
import type { KeyInfo } from '../../keys/lookup';
import type { ResolvedType } from '../../types/resolve';
import type { Member } from '../../wire/members';
import type { Entry } from '../../wire/model';

export type WireCode = Extract<CheckCode, `wire-${string}`>;

/** Undefined where a change does no harm. */
export type Harm = 'error' | 'warning' | undefined;

/** One way in which two versions of a value differ on the wire. */
export interface Difference {
  /** Undefined for an addition that is harmless in any direction. */
  readonly code: WireCode | undefined;
  /** Names this very change in an accept comment, as `user_id->userId` does. */
  readonly id: string;
  /** What follows the key in a message: `name "user_id" is now "userId"`. */
  readonly text: string;
  /** If the program reads what others wrote for the old version. */
  readonly whenRead: Harm;
  /** If others read what the program writes. */
  readonly whenWritten: Harm;
}

/** A difference, and the fields that lead to it. */
export interface Change extends Difference {
  /** The Go names from the subject to the field, in the version that has it. */
  readonly route: readonly string[];
  /** The fields of the new version on that way, outermost first. */
  readonly members: readonly Member[];
  readonly before?: Entry;
  readonly after?: Entry;
}

/** What one comparison under one library needs throughout. */
export interface Comparison {
  readonly info: KeyInfo;
  /** Whether a call shows in which direction the library works. */
  readonly isDirectionSeen: boolean;
  /** Whether these are two versions of one type of the project, whose changes are reported there. */
  isReportedElsewhere(before: ResolvedType, after: ResolvedType): boolean;
  /** Whether a field is as it was, and so are the types that it names. */
  isUntouched(before: Member, after: Member): boolean;
  /** The pairs of structs that are being compared, since types recur. */
  readonly open: Set<string>;
}
