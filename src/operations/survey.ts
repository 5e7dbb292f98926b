import type { Context } from '../context';
import type { Struct } from '../go/model';
import { everydayKeys } from '../keys/usual';
import { findPair, makePair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { optionsOf, takesOptions } from '../tag/values/edit';
import { hasCertainUse } from '../usage/uses';
import { append, mostCommonFirst } from '../util/lists';
import { copyKey, translate } from './copy';
import { isSound, rowsOf, type Operation, type Row } from './draft';
import { isSafe } from './known-options';
import { keysAtStake, nameChangesIn, summaryOf } from './name-changes';
import { holdsName, isGenerated, valueSyntaxOf, writtenName } from './names';
import { addOptions, removeOptions } from './options';
import { removeTags } from './remove';
import type { Selection } from './selection';

/** The fields that an operation is about to act on, from which a prompt draws its choices. */
export type Survey = readonly Surveyed[];

interface Surveyed extends Row {
  readonly struct: Struct;
  readonly context: Context;
}

export function surveyOf(context: Context, selection: Selection): Survey {
  return [...selection].flatMap(([struct, fields]) =>
    rowsOf(fields).map((row) => ({ ...row, struct, context })),
  );
}

export interface Choice {
  readonly value: string;
  /** What choosing it would write, or what is there now. */
  readonly preview?: string;
  readonly description?: string;
  /** What it would do to names in use, as in "renames 3 columns". */
  readonly warning?: string;
  /** Worth ticking in advance. */
  readonly likely?: boolean;
}

export const keysIn = (rows: readonly Pick<Row, 'pairs'>[]): string[] =>
  mostCommonFirst(rows.flatMap(({ pairs }) => pairs.map(({ key }) => key)));

/**
 * What an operation on these keys would do to the names in use, if it ran on the surveyed fields, as
 * in "renames 3 columns". Undefined if they all stay.
 */
export function warningOn(
  survey: Survey,
  keys: readonly string[],
  operation: Operation,
): string | undefined {
  const byStruct = new Map<Struct, Surveyed[]>();
  for (const row of survey) append(byStruct, row.struct, row);
  const changes = [...byStruct].flatMap(([struct, chosen]) => {
    const { context } = chosen[0]!;
    // Only a list can afford to read the module: an edit without one goes by the tags.
    const isInUse = (key: string): boolean => hasCertainUse(context, struct, key);
    if (keysAtStake(struct, new Set(keys), context, isInUse).length === 0) return [];
    const fields = new Set(chosen.map(({ field }) => field));
    const rows = rowsOf(struct.fields);
    const ignore = (): void => undefined;
    const selected = rows.filter(({ field }) => fields.has(field) && isSound(field));
    const draft = {
      struct,
      rows,
      selected,
      align: false,
      skipWithWarning: ignore,
      skipQuietly: ignore,
    };
    operation(draft, context);
    return nameChangesIn(draft, context, isInUse);
  });
  return summaryOf(changes);
}

/** The row that best shows what a case does: one with an initialism, or else with several words. */
export function bestExample<R extends Row>(rows: readonly R[]): R | undefined {
  const shown = rows.filter(
    ({ name, pairs }) => name !== 'XMLName' && !pairs.some(({ value }) => value === '-'),
  );
  return (
    shown.find(({ name }) => /\p{Ll}\p{Lu}{2}/u.test(name)) ??
    shown.find(({ name }) => /\p{Ll}\p{Lu}/u.test(name)) ??
    shown[0] ??
    rows[0]
  );
}

type PairTest = (pair: Pair, context: Context) => boolean;

/** The keys that are there, the most frequent first. */
export function keysPresent(survey: Survey, test: PairTest = () => true): Choice[] {
  const pairs = survey.flatMap(({ pairs, context }) => pairs.filter((pair) => test(pair, context)));
  return mostCommonFirst(pairs.map(({ key }) => key)).map((key) => ({
    value: key,
    preview: findPair(pairs, key)!.text,
  }));
}

export function keysToRemove(survey: Survey): Choice[] {
  return keysPresent(survey).map((choice) => {
    const keys = [choice.value];
    return { ...choice, warning: warningOn(survey, keys, removeTags({ keys })) };
  });
}

export const hasName: PairTest = (pair, context) => writtenName(pair, context) !== undefined;

export const mayTakeOptions: PairTest = ({ key, value }, context) =>
  value !== '-' && !isGenerated(key, context) && takesOptions(valueSyntaxOf(key, context));

export const hasOptions: PairTest = (pair, context) =>
  mayTakeOptions(pair, context) &&
  optionsOf(pair.value, valueSyntaxOf(pair.key, context)).some(Boolean);

/** The options of each field that has the key. */
function optionLists(survey: Survey, key: string): string[][] {
  return survey.flatMap(({ pairs, context }) => {
    const pair = findPair(pairs, key);
    return pair && pair.value !== '-'
      ? [optionsOf(pair.value, valueSyntaxOf(key, context)).filter(Boolean)]
      : [];
  });
}

export function optionsPresent(survey: Survey, key: string): Choice[] {
  const known = survey[0]?.context.keys.get(key)?.options;
  return mostCommonFirst(optionLists(survey, key).flat()).map((value) => ({
    value,
    description: known?.get(value)?.description,
    warning: warningOn(survey, [key], removeOptions({ keys: [key], options: [value] })),
  }));
}

/** The options that some field lacks: those that others have first, then the key's own that need no value. */
export function optionsToAdd(survey: Survey, key: string): Choice[] {
  const lists = optionLists(survey, key);
  const known = survey[0]?.context.keys.get(key)?.options;
  const flags = known
    ? [...known]
        .filter(([, option]) => isSafe(option) && (!option.parameter || option.parameter.optional))
        .map(([name]) => name)
    : ['omitempty'];
  return [...new Set([...mostCommonFirst(lists.flat()), ...flags])]
    .filter((option) => lists.some((list) => !list.includes(option)))
    .map((value) => ({
      value,
      description: known?.get(value)?.description,
      warning: warningOn(survey, [key], addOptions({ keys: [key], options: [value] })),
    }));
}

/** The keys that `from` could be copied to. */
export function copyTargets(survey: Survey, from: string): Choice[] {
  const rows = survey.filter(({ pairs }) => findPair(pairs, from));
  const example = bestExample(rows);
  if (!example) return [];
  const { context } = example;
  const keys = new Set([
    ...keysIn(survey),
    ...everydayKeys,
    ...context.keys.all().map(({ key }) => key),
  ]);
  const alike = (key: string): boolean =>
    holdsName(from, context)
      ? holdsName(key, context)
      : valueSyntaxOf(key, context) === valueSyntaxOf(from, context);
  return [...keys].flatMap((key) => {
    const value =
      alike(key) && rows.some(({ pairs }) => !findPair(pairs, key))
        ? translate(findPair(example.pairs, from)!, key, context)
        : undefined;
    if (value === undefined) return [];
    const warning = warningOn(survey, [key], copyKey({ from, to: key }));
    return { value: key, preview: makePair(key, value).text, warning };
  });
}
