import { tagOf, type Context } from '../../context';
import { allStructs } from '../../go/structs';
import { structsAround } from '../../navigation/around';
import { valueMaker } from '../../operations/add';
import { isGenerated, writtenName } from '../../operations/names';
import { whyNotTaggable } from '../../operations/taggable';
import { isValidKey, makePair, printTag } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { lineEnd } from '../../text/lines';
import { mostCommonFirst } from '../../text/lists';
import { touches, type Span } from '../../text/span';
import { goNameOf, type AtField, type InTag } from '../cursor';
import { nearby } from '../nearby';
import { namesSiblings, siblingPairs, usualKeys } from '../siblings';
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

  const near = nearby(context, offset);
  const others = tag.entries.filter((each) => each !== typed);
  const keys = keysFor(cursor, near).filter(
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
  const pairFor = pairMaker(
    cursor,
    others.flatMap(({ pair }) => pair ?? []),
    near,
  );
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
  const usual = others.length === 0 && !hasColon ? usualPairs(cursor, near) : [];
  return usual.length > 1
    ? [wholeTag(usual, span, forLiteral(cursor, printTag(usual))), ...pairs]
    : pairs;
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
  const pairs = usualPairs({ context, struct, field }, nearby(context, offset));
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

/** The siblings' keys, then those of the structs around, of the settings, and of all libraries. */
function keysFor(at: AtField, near: Context): string[] {
  const around = allStructs(near.file).flatMap(({ fields }) =>
    fields.flatMap((field) => (field === at.field ? [] : tagOf(field).pairs)),
  );
  const keys = new Set([
    ...usualKeys(at),
    ...mostCommonFirst(siblingPairs(at).map(({ key }) => key)),
    ...near.options.addKeys.map((entry) => entry.split(':', 1)[0]!),
    ...mostCommonFirst(around.map(({ key }) => key)),
    ...Object.keys(near.options.keys),
    ...near.keys.all().map(({ key }) => key),
  ]);
  return [...keys].filter((key) => isValidKey(key) && !isGenerated(key, near));
}

/** Gives the pair that Add would write beside `pairs`, or an empty one where that would be a guess. */
function pairMaker(at: AtField, pairs: readonly Pair[], near: Context): (key: string) => Pair {
  const { field, struct } = at;
  const inUse = new Set(siblingPairs(at).map(({ key }) => key));
  const embeds = struct.fields.some(({ embedded }) => embedded);
  return (key) => {
    const empty = makePair(key, '');
    // A name would stop an embedded struct's fields being promoted, and cannot serve two fields.
    if (field.embedded || field.names.length > 1) return empty;
    const value = valueMaker(struct, key, {}, near)({ field, name: goNameOf(at), pairs });
    const pair = makePair(key, value ?? '');
    const name = writtenName(pair, near);
    if (name === undefined) return pair;
    const unnamed = !near.keys.get(key) || near.keys.get(key)?.syntax === 'gorm';
    if (unnamed && inUse.has(key) && !namesSiblings(at, key)) return empty;
    return (inUse.has(key) || embeds) && takenNames(at, key)(name) ? empty : pair;
  };
}

/** What the siblings suggest: their names in this field's spelling, and values that they all share. */
function usualPairs(at: AtField, near: Context): Pair[] {
  if (whyNotTaggable({ field: at.field, name: goNameOf(at) }, at.context)) return [];
  const pairFor = pairMaker(at, [], near);
  return usualKeys(at).flatMap((key) => {
    const pair = pairFor(key);
    if (pair.value !== '') return pair;
    const [first, ...rest] = siblingPairs(at, key);
    const shared = rest.length > 0 && rest.every(({ value }) => value === first!.value);
    return shared && near.keys.get(key)?.role === 'rules' ? makePair(key, first!.value) : [];
  });
}
