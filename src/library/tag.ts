import { keysFor, type Keys } from '../keys/lookup';
import * as pairs from '../tag/pairs';
import * as parse from '../tag/parse';
import { parseValue } from '../tag/values/parse';
import { textOf, type Span } from '../text/span';
import { append } from '../util/lists';

/** A `key:"value"`. The value has no quotes or escapes: it is what `reflect` gives. */
export interface Pair {
  readonly key: string;
  readonly value: string;
}

/** A pair as it was read, with its parts and their places. */
export interface ParsedPair extends Pair {
  /** As written, escapes included. */
  readonly text: string;
  /** Undefined under a key that has no name, such as `validate`. */
  readonly name: string | undefined;
  /** As written: `omitempty`, `min=3`, `size:64`. */
  readonly options: readonly string[];
  readonly span: Span;
  readonly keySpan: Span;
  readonly nameSpan: Span | undefined;
  readonly optionSpans: readonly Span[];
}

export interface Tag {
  /** The pairs that Go's `reflect` can read, repeats included. */
  readonly pairs: readonly ParsedPair[];
  /** The first fault, if the tag is malformed. */
  readonly error: parse.TagError | undefined;
}

/** Reads what stands between a tag's backticks, as Go's `reflect.StructTag` does. */
export function parseTag(text: string): Tag {
  return describeTag(parse.parseTag(text), keysFor({}, {}));
}

export function describeTag(tag: parse.Tag, keys: Keys): Tag {
  const describe = (pair: parse.LocatedPair): ParsedPair => {
    const { key, value, text, span, keySpan } = pair;
    const { name, items } = parseValue(value, keys.get(key)?.syntax ?? 'options');
    // gorm's name is one of its items, and a stray comma leaves an empty one.
    const options = items.filter(
      (item) => item.name !== '' && !(name && item.parameter?.span.start === name.span.start),
    );
    return {
      key,
      value,
      text,
      name: name?.text,
      options: options.map((item) => textOf(value, item.span)),
      span,
      keySpan,
      nameSpan: name && parse.spanInSource(pair, name.span),
      optionSpans: options.map((item) => parse.spanInSource(pair, item.span)),
    };
  };
  return { pairs: tag.pairs.map(describe), error: tag.error };
}

/** Writes pairs as a tag, without its backticks. A parsed pair keeps its escapes. Throws a RangeError on an invalid key. */
export function printTag(tag: readonly Pair[]): string {
  return pairs.printTag(tag.map(spelled));
}

function spelled(pair: Pair & { readonly text?: string }): parse.Pair {
  // The text of a copied pair may no longer match its value.
  const [written] = parse.parseTag(pair.text ?? '').pairs;
  const usable = written?.key === pair.key && !written.text.includes('`');
  return usable ? pairs.withValue(written, pair.value) : pairs.makePair(pair.key, pair.value);
}

/** A copy in which the key has this value: in its first pair, or in a new one at the end. */
export function setPair(tag: readonly Pair[], key: string, value: string): Pair[] {
  return pairs.setPair(tag.map(spelled), key, value);
}

/** The pairs of all the tags. A key keeps the place where it is first met, and the last tag that has it wins. */
export function mergePairs(...tags: (readonly Pair[])[]): Pair[] {
  const merged = new Map<string, Pair[]>();
  for (const tag of tags) {
    const byKey = new Map<string, Pair[]>();
    for (const pair of tag) append(byKey, pair.key, pair);
    for (const [key, repeats] of byKey) merged.set(key, repeats);
  }
  return [...merged.values()].flat();
}
