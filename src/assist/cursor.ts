import type { Context } from '../context';
import type { Field } from '../go/model';
import { structsAround } from '../navigation/around';
import type { LocatedPair } from '../tag/parse';
import { touches } from '../text/span';
import type { StructInstance } from '../types/resolve';
import { readLoosely, type LooseTag } from './loose-tag';

/** A field in its struct. */
export interface AtField extends StructInstance {
  readonly field: Field;
}

/** A cursor inside a field's tag. */
export interface InTag extends AtField {
  readonly tag: LooseTag;
  readonly offset: number;
}

/** A cursor between the quotes of a value. */
export interface InValue extends InTag {
  readonly pair: LocatedPair;
  /** The cursor's place in `pair.value`. */
  readonly index: number;
}

export function tagAt(context: Context, offset: number): InTag | undefined {
  const [{ struct, field } = {}] = structsAround(context.file, offset);
  const tag = field?.tag && readLoosely(field.tag);
  return struct && field && tag && touches(tag.inside, offset)
    ? { context, struct, field, tag, offset }
    : undefined;
}

export function valueAt(cursor: InTag): InValue | undefined {
  const { tag, offset } = cursor;
  const pair = tag.entries.find(({ pair }) => pair && touches(pair.valueSpan, offset))?.pair;
  if (!pair) return undefined;
  const index = pair.offsets ? pair.offsets.indexOf(offset) : offset - pair.valueSpan.start;
  return index < 0 ? undefined : { ...cursor, pair, index };
}

/** `A, B int` goes by its first name. */
export const goNameOf = ({ field }: AtField): string => field.names[0]!.text;
