import { tagOf, type Context } from '../context';
import type { Field, Struct } from '../go/model';
import type { Pair } from '../tag/parse';
import type { Span } from '../text/span';
import { append } from '../util/lists';
import type { Steps } from '../util/steps';
import type { Drafted } from '../wire/members';

/** A struct's tags as data, for operations to change. White space is decided afterwards. */
export interface Draft {
  readonly struct: Struct;
  /** All of them, to learn from. */
  readonly rows: readonly Row[];
  /** Those to change: the selected ones that can be edited safely. */
  selected: readonly Row[];
  /** Whether the pairs of the selected rows are to stand in columns. */
  align: boolean;
  /** Says why a row does not get what was asked for. */
  skipWithWarning(row: Row, reason: string): void;
  /** The same for an everyday reason, which is worth telling only when nothing changes at all. */
  skipQuietly(row: Row, reason: string): void;
}

/** One name of a field. `A, B int` has two rows, and is split if their tags come to differ. */
export interface Row {
  readonly field: Field;
  readonly name: string;
  /** Replaced, never changed in place: a new array is what marks the tag as touched. */
  pairs: readonly Pair[];
}

export function rowsOf(fields: readonly Field[]): Row[] {
  const rows: Row[] = [];
  for (const field of fields)
    for (const { text } of field.names) rows.push({ field, name: text, pairs: tagOf(field).pairs });
  return rows;
}

/** Why a row does not get what was asked for. A quiet reason ends the phrase "the fields are ...". */
export interface Refusal {
  readonly reason: string;
  readonly warns?: true;
}

export function skip(draft: Draft, row: Row, { reason, warns }: Refusal): void {
  if (warns) draft.skipWithWarning(row, reason);
  else draft.skipQuietly(row, reason);
}

/** The rows' pairs in the form that a shape takes them, to see the struct as the draft would leave it. */
export function draftedPairs({ rows }: Pick<Draft, 'rows'>): Drafted {
  const byField = new Map<Field, Row[]>();
  for (const row of rows) append(byField, row.field, row);
  return (field, goName) => byField.get(field)?.find(({ name }) => name === goName)?.pairs;
}

/** Whether a field's tag may be rewritten: not if it is malformed, or in half-typed code. */
export function isSound(field: Field): boolean {
  return !field.broken && !tagOf(field).error;
}

/** One change to tags, such as sorting them. */
export interface Operation {
  (draft: Draft, context: Context): void;
  /** What it may have to learn from the whole file, done ahead in steps for a caller that must not block. */
  readonly precompute?: (context: Context) => Steps<void>;
}

/** Something that was left undone, or done beyond what was selected, and why. */
export interface Note {
  readonly span: Span;
  readonly message: string;
}
