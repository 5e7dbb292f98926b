import { smallestEdit } from '../text/edits';
import { UserError } from '../util/errors';
import { parseTag, spanInSource, type Pair } from './parse';
import { escapeText } from './quote';

/** Whether `reflect` could read the key, and a raw literal hold it. */
export function isValidKey(key: string): boolean {
  return /^[^\s\p{Cc}:"`,;][^\s\p{Cc}:"`]*$/u.test(key);
}

export function checkedKey(key: string): string {
  if (!isValidKey(key)) throw new UserError(`${JSON.stringify(key)} cannot be the key of a tag`);
  return key;
}

export function makePair(key: string, value: string): Pair {
  return { key: checkedKey(key), value, text: `${key}:"${escapeText(value)}"` };
}

/** The pair with another value. The part of the value that stays keeps its escapes as written. */
export function withValue(pair: Pair, value: string): Pair {
  const edit = smallestEdit(pair.value, { start: 0, end: pair.value.length }, value);
  if (!edit) return pair;
  const { start, end } = spanInSource(parseTag(pair.text).pairs[0]!, edit);
  const text = pair.text.slice(0, start) + escapeText(edit.text) + pair.text.slice(end);
  // A cut inside a run of byte escapes loses the run; spell the value afresh then.
  return parseTag(text).pairs[0]?.value === value
    ? { key: pair.key, value, text }
    : makePair(pair.key, value);
}

/** The pair that `reflect` reads for a key: the first. */
export function findPair<P extends Pick<Pair, 'key'>>(
  pairs: readonly P[],
  key: string,
): P | undefined {
  return pairs.find((pair) => pair.key === key);
}

/** Gives a key a value: in its first pair, or in a new one at the end. */
export function setPair(pairs: readonly Pair[], key: string, value: string): Pair[] {
  const old = findPair(pairs, key);
  return old
    ? pairs.map((pair) => (pair === old ? withValue(old, value) : pair))
    : [...pairs, makePair(key, value)];
}

/** A copy without the key, however often it was repeated. */
export function deletePair<P extends Pick<Pair, 'key'>>(pairs: readonly P[], key: string): P[] {
  return pairs.filter((pair) => pair.key !== key);
}

/** A tag's content, with single spaces. */
export function printTag(pairs: readonly Pair[]): string {
  return pairs.map((pair) => pair.text).join(' ');
}
