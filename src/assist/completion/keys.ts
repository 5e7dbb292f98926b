import type { Context } from '../../context';
import { structsAround } from '../../navigation/around';
import { isGenerated, writtenName } from '../../operations/names';
import { whyNotTaggable } from '../../operations/taggable';
import { isValidKey, makePair, printTag } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { lineEnd } from '../../text/lines';
import { touches, type Span } from '../../text/span';
import { mostCommonFirst } from '../../util/lists';
import { goNameOf, type AtField, type InTag } from '../cursor';
import { namesSiblings, siblingPairs, usualKeys } from '../neighbour-fields';
import { habitsAround, type Habits } from './habits';
import { forLiteral, type Completion } from './model';
import { takenNames } from './names';

/** Between pairs, or in a key. */
export function completeKey(cursor: InTag, trigger: string | undefined): Completion[] {
  const { context, tag, offset } = cursor;
  const entry = tag.entries.findLast(({ span }) => touches(span, offset));
  const before = entry?.span.start === offset;
  const typed = before ? undefined : entry;
  const start = typed?.span.start ?? offset;
  if (start > tag.inside.start && context.file.text[start - 1] !== ' ') return [];
  // A space before a pair is for lining it up.
  if (before && trigger !== undefined) return [];
  if (typed?.opened && offset > typed.keySpan.end) return [];

  const others = tag.entries.filter((each) => each !== typed);
  const habits = habitsAround(
    cursor,
    others.flatMap(({ pair }) => pair ?? []),
  );
  const keys = keysToOffer(cursor, habits).filter(
    (key) => context.keys.get(key)?.repeats || !others.some((other) => other.key === key),
  );
  const about = (key: string): Pick<Completion, 'kind' | 'filter' | 'description'> => ({
    kind: 'key',
    filter: `${key}:`,
    description: context.keys.get(key)?.description,
  });
  if (typed?.opened)
    return keys.map((key) => ({
      ...about(key),
      label: key,
      span: typed.keySpan,
      text: forLiteral(cursor, key),
    }));

  const span = typed?.span ?? { start, end: offset };
  const hasColon = typed !== undefined && offset > typed.keySpan.end;
  const pairFor = pairMaker(cursor, habits);
  const pairs = keys
    .filter((key) => !hasColon || key === typed.key)
    .map((key): Completion => {
      const { text, value } = pairFor(key);
      // The cursor stays before the closing quote, where options go.
      const cut = value === '-' ? text.length : text.length - 1;
      return {
        ...about(key),
        label: text,
        span,
        text: forLiteral(cursor, text.slice(0, cut)),
        after: forLiteral(cursor, text.slice(cut) + (before ? ' ' : '')),
        continues: value === '',
      };
    });
  const usual =
    others.length === 0 && !hasColon ? usualPairs(cursor, likelyKeys(cursor, habits), pairFor) : [];
  if (usual.length < 2) return pairs;
  const whole = wholeTag(usual, span, forLiteral(cursor, printTag(usual)));
  // Who has begun a key wants that pair first.
  return typed ? [...pairs, whole] : [whole, ...pairs];
}

/** In the blanks after the type of a field that has no tag. */
export function completeMissingTag(context: Context, offset: number): Completion[] {
  const { text } = context.file;
  const struct = structsAround(context.file, offset)[0]?.struct;
  const field = struct?.fields.findLast(({ span }) => span.end < offset);
  if (!struct || !field || field.tag || field.broken) return [];
  const rest = text.slice(offset, lineEnd(text, offset));
  if (!/^[ \t]+$/.test(text.slice(field.span.end, offset)) || !/^\s*(?:$|\/[/*]|[;}])/.test(rest))
    return [];
  const at = { context, struct, field };
  const pairs = usualPairs(at, usualKeys(at), pairMaker(at, habitsAround(at, [])));
  const literal = `\`${printTag(pairs)}\`${rest.startsWith('/') ? ' ' : ''}`;
  return pairs.length > 0 ? [wholeTag(pairs, { start: offset, end: offset }, literal)] : [];
}

function wholeTag(pairs: readonly Pair[], span: Span, text: string): Completion {
  return {
    kind: 'tag',
    label: printTag(pairs),
    detail: 'whole tag',
    description: 'The keys that the other fields have, in their order and style.',
    filter: `${pairs[0]!.key}:`,
    span,
    text,
  };
}

/** The keys of the siblings or, for a struct's first tag, those of the structs nearby. */
function likelyKeys(at: AtField, habits: Habits): readonly string[] {
  return siblingPairs(at).length > 0 ? usualKeys(at) : habits.usualKeys();
}

/** The siblings' keys, then those of the structs around, of the settings, and of all libraries. */
function keysToOffer(at: AtField, habits: Habits): string[] {
  const { options, keys: known } = at.context;
  const keys = new Set([
    ...usualKeys(at),
    ...mostCommonFirst(siblingPairs(at).map(({ key }) => key)),
    ...options.addKeys.map((entry) => entry.split(':', 1)[0]!),
    ...likelyKeys(at, habits),
    ...habits.keys,
    ...Object.keys(options.keys),
    ...known.all().flatMap(({ key, role }) => (role === 'text' ? [] : key)),
    ...known.all().map(({ key }) => key),
  ]);
  return [...keys].filter((key) => isValidKey(key) && !isGenerated(key, at.context));
}

type PairMaker = (key: string) => Pair;

/** Gives the pair that Add would write, or an empty one where that would be a guess. */
function pairMaker(at: AtField, habits: Habits): PairMaker {
  const { context, field } = at;
  const inStruct = new Set(siblingPairs(at).map(({ key }) => key));
  const embeds = at.struct.fields.some(({ embedded }) => embedded);
  const isSound = (pair: Pair): boolean => {
    const { key } = pair;
    const name = writtenName(pair, context);
    if (name === undefined || !(inStruct.has(key) || (embeds && habits.keys.includes(key))))
      return true;
    const known = context.keys.get(key);
    const mayGoUnnamed = !known || known.syntax === 'gorm';
    if (mayGoUnnamed && inStruct.has(key) && !namesSiblings(at, key)) return false;
    return !takenNames(at, key)(name);
  };
  const made = new Map<string, Pair>();
  return (key) => {
    if (!made.has(key)) {
      // A name would stop an embedded struct's fields being promoted, and cannot serve two fields.
      const pair = field.embedded || field.names.length > 1 ? undefined : habits.pairFor(key);
      made.set(key, pair && isSound(pair) ? pair : makePair(key, ''));
    }
    return made.get(key)!;
  };
}

/** What the siblings suggest: their names in this field's spelling, and values that they all share. */
function usualPairs(at: AtField, keys: readonly string[], pairFor: PairMaker): Pair[] {
  if (whyNotTaggable({ field: at.field, name: goNameOf(at) }, at.context)) return [];
  return keys.flatMap((key) => {
    const pair = pairFor(key);
    if (pair.value !== '') return pair;
    const [first, ...rest] = siblingPairs(at, key);
    const shared = rest.length > 0 && rest.every(({ value }) => value === first!.value);
    return shared && at.context.keys.get(key)?.role === 'rules' ? makePair(key, first!.value) : [];
  });
}
