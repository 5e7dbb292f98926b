// Go proposal 60791: one `marshal` key that stands for several formats.
import type { Context } from '../context';
import { commonKey } from '../keys/libraries/common-tag';
import { deletePair, findPair, makePair, withValue } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { nameOf, optionsOf, withName, withOption, withoutOption } from '../tag/values/edit';
import { translate } from './copy';
import type { Operation } from './draft';
import { holdsName, valueSyntaxOf } from './names';

/** Replaces `marshal` with a full pair for each key that it stands for: those given, or the setting's. */
export function expandCommonTag(given?: readonly string[]): Operation {
  return (draft, context) => {
    const keys = keysOf(given, context);
    for (const row of draft.selected) {
      const source = findPair(row.pairs, commonKey);
      if (!source) {
        draft.skipQuietly(row, `without ${commonKey}`);
        continue;
      }
      const lost = optionsOf(source.value, 'options').filter(
        (option) => !keys.some((key) => sharedValue(`,${option}`, key, context) !== ''),
      );
      if (keys.length === 0)
        draft.skipWithWarning(row, `none of the keys that ${commonKey} stands for holds a name`);
      else if (lost.length > 0)
        draft.skipWithWarning(
          row,
          `its option ${lost.join(', ')} is not known to ${keys.join(', ')}, and would be lost`,
        );
      else row.pairs = expanded(row.pairs, source, keys, context);
    }
  };
}

/** Moves what the pairs of those keys share into `marshal`, so that expanding gives them back. */
export function collapseCommonTag(given?: readonly string[]): Operation {
  return (draft, context) => {
    const keys = keysOf(given, context);
    for (const row of draft.selected) {
      const pairs = keys.flatMap((key) => findPair(row.pairs, key) ?? []);
      if (findPair(row.pairs, commonKey))
        draft.skipQuietly(row, `tagged with ${commonKey} already`);
      // Expanding would then add a key that the field does not have.
      else if (pairs.length < keys.length)
        draft.skipQuietly(row, `missing one of ${keys.join(', ')}`);
      else {
        const value = commonValue(pairs, context);
        if (value === '') draft.skipQuietly(row, `without anything that ${keys.join(', ')} share`);
        else row.pairs = collapsed(row.pairs, pairs, value, context);
      }
    }
  };
}

/** What Collapse must tell the user. */
export const collapseWarning = `No encoder reads the ${commonKey} key yet: expand it again before the code is run.`;

function keysOf(given: readonly string[] | undefined, context: Context): string[] {
  const keys = new Set(given ?? context.options['commonTag.keys']);
  return [...keys].filter((key) => key !== commonKey && holdsName(key, context));
}

/** A value of `marshal` as `key` would spell it, with only the options that it knows. */
function sharedValue(value: string, key: string, context: Context): string {
  return translate(makePair(commonKey, value), key, context) ?? '';
}

function expanded(
  pairs: readonly Pair[],
  source: Pair,
  keys: readonly string[],
  context: Context,
): Pair[] {
  const full = keys.flatMap((key) => {
    const own = findPair(pairs, key);
    const value = united(sharedValue(source.value, key, context), own?.value, key, context);
    return own ? withValue(own, value) : value === '' ? [] : makePair(key, value);
  });
  const replaced = new Set(keys.map((key) => findPair(pairs, key)));
  const others = pairs.flatMap((pair) => (pair === source ? full : replaced.has(pair) ? [] : pair));
  return deletePair(others, commonKey);
}

/** The key's own name wins, and its own options follow the shared ones. */
function united(shared: string, own: string | undefined, key: string, context: Context): string {
  if (!own) return shared;
  if (own === '-') return own;
  const syntax = valueSyntaxOf(key, context);
  const name = nameOf(own, syntax);
  if (shared === '-') return name ? own : shared;
  const named = name ? withName(shared, name, syntax) : shared;
  const value = optionsOf(own, syntax).reduce(
    // A bare dash takes no options, though a field that is named "-" does.
    (sum, option) => withOption(sum === '-' ? '-,' : sum, option, syntax),
    named,
  );
  return value === '-' ? '-,' : value;
}

/** The name that most of the pairs have, and the options of every pair whose key knows them. */
function commonValue(pairs: readonly Pair[], context: Context): string {
  if (pairs.length > 0 && pairs.every(({ value }) => value === '-')) return '-';
  const shown = pairs.filter(({ value }) => value !== '-');
  const names = shown.map(({ key, value }) => nameOf(value, valueSyntaxOf(key, context)) ?? '');
  const options = shown.map(({ key, value }) => optionsOf(value, valueSyntaxOf(key, context)));

  const repeated = names.find((name, index) => names.indexOf(name) < index && name !== '-');
  // A pair without a name goes by the library's default, which a shared name would override.
  const name = names.includes('') ? '' : (repeated ?? '');
  const shared = [...new Set(options.flat())].filter((option) => {
    const has = options.map((list) => list.includes(option));
    const gets = shown.map(({ key }) => sharedValue(`,${option}`, key, context) !== '');
    return has.filter(Boolean).length > 1 && has.every((each, index) => each === gets[index]);
  });
  return [name, ...shared].join(',');
}

function collapsed(
  all: readonly Pair[],
  pairs: readonly Pair[],
  value: string,
  context: Context,
): Pair[] {
  const first = all.find((pair) => pairs.includes(pair));
  return all.flatMap((pair) => {
    if (!pairs.includes(pair)) return pair;
    const syntax = valueSyntaxOf(pair.key, context);
    const sameName = pair.value !== '-' && nameOf(pair.value, syntax) === nameOf(value, 'options');
    const own = optionsOf(value, 'options').reduce(
      (rest, option) => withoutOption(rest, option, syntax),
      sameName ? withName(pair.value, '', syntax) : pair.value,
    );
    const kept = own === '' || value === '-' ? [] : [withValue(pair, own)];
    return pair === first ? [makePair(commonKey, value), ...kept] : kept;
  });
}
