import type { Context } from '../../context';
import { tagAt, valueAt } from '../cursor';
import { withClosers } from './closers';
import { completeKey, completeMissingTag } from './keys';
import type { Completion } from './model';
import { completeValue } from './values';

/** The characters after which a tag may have something to offer. */
export const triggers = [...'`" :,;=|.('];

/**
 * What can be written at `offset`, the likeliest first. `trigger` is the character that was just
 * typed, if the user did not ask: a list must then not get in the way.
 */
export function completionsAt(context: Context, offset: number, trigger?: string): Completion[] {
  const cursor = tagAt(context, offset);
  if (!cursor) return trigger === undefined ? completeMissingTag(context, offset) : [];
  const value = valueAt(cursor);
  const found = value ? completeValue(value, trigger) : completeKey(cursor, trigger);
  return found.map((completion) => withClosers(cursor, completion));
}
