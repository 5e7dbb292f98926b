import { tagOf } from '../context';
import type { Field } from '../go/model';
import type { Pair } from '../tag/parse';
import type { StructInstance } from '../types/resolve';

/** One name of a field, in the struct that declares it. */
export interface FieldAt {
  readonly field: Field;
  readonly goName: string;
  readonly site: StructInstance;
}

export interface Member extends FieldAt {
  /** The embedded or inlined fields that lead to it, outermost first. Their number is its depth. */
  readonly path: readonly Member[];
  /** Its place among the names of its struct. */
  readonly index: number;
  /** Its tag, as written or as drafted. */
  readonly pairs: readonly Pair[];
}

/** The tags that an edit is about to write. Undefined for a field that it leaves alone. */
export type Drafted = (field: Field, goName: string) => readonly Pair[] | undefined;

export function membersOf(
  site: StructInstance,
  path: readonly Member[] = [],
  drafted?: Drafted,
): Member[] {
  const members: Member[] = [];
  for (const field of site.struct.fields) {
    for (const { text } of field.names) {
      const pairs = drafted?.(field, text) ?? tagOf(field).pairs;
      members.push({ field, goName: text, site, path, index: members.length, pairs });
    }
  }
  return members;
}

/** How Go code reaches it in full, as in `Base.ID`. */
export function routeOf({ path, goName }: Member): string {
  return [...path.map((step) => step.goName), goName].join('.');
}

/** The field of the outermost struct that is, or leads to, a member. */
export function rootOf(member: Member): Member {
  return member.path[0] ?? member;
}

export function inSourceOrder(a: Member, b: Member): number {
  for (let depth = 0; depth <= a.path.length && depth <= b.path.length; depth++) {
    const difference = (a.path[depth] ?? a).index - (b.path[depth] ?? b).index;
    if (difference !== 0) return difference;
  }
  return 0;
}
