import { tagOf, type Context } from '../context';
import type { GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { allStructs } from '../go/structs';
import { cases, type Case } from '../naming/cases';
import { casesOf } from '../naming/convention';
import { findPair, isValidKey, makePair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { optionsOf, takesOptions } from '../tag/values/edit';
import { mostCommonFirst } from '../util/lists';
import { valueMaker } from './add';
import { recasedValue } from './change-case';
import { translate } from './copy';
import type { Row } from './draft';
import { isSafe } from './known-options';
import { holdsName, isGenerated, valueSyntaxOf, writtenName } from './names';
import type { Selection } from './selection';
import { whyNotTaggable } from './taggable';

/** The fields that an operation is about to act on, from which a prompt draws its choices. */
export type Survey = readonly Surveyed[];

interface Surveyed extends Row {
  readonly struct: Struct;
  readonly context: Context;
}

export function surveyOf(context: Context, selection: Selection): Survey {
  const rowsOf = (struct: Struct, field: Field): Surveyed[] =>
    field.names.map(({ text }) => ({
      struct,
      field,
      name: text,
      pairs: tagOf(field).pairs,
      context,
    }));
  return [...selection].flatMap(([struct, fields]) =>
    fields.flatMap((field) => rowsOf(struct, field)),
  );
}

export interface Choice {
  readonly value: string;
  /** What choosing it would write, or what is there now. */
  readonly preview?: string;
  readonly description?: string;
  /** Worth ticking in advance. */
  readonly likely?: boolean;
}

const everydayKeys = [
  'json',
  'yaml',
  'db',
  'xml',
  'toml',
  'env',
  'mapstructure',
  'form',
  'bson',
  'gorm',
  'validate',
];

const keysIn = (rows: readonly Pick<Row, 'pairs'>[]): string[] =>
  mostCommonFirst(rows.flatMap(({ pairs }) => pairs.map(({ key }) => key)));

const keysOfStructs = (structs: Iterable<Struct>): string[] =>
  keysIn([...structs].flatMap(({ fields }) => fields.map(tagOf)));

const isNaming = (key: string, { keys }: Context): boolean => keys.get(key)?.naming !== undefined;

const fileKeys = new WeakMap<GoFile, string[]>();

function keysOfFile(file: GoFile): string[] {
  if (!fileKeys.has(file)) fileKeys.set(file, keysOfStructs(allStructs(file)));
  return fileKeys.get(file)!;
}

/** The naming keys that most of the tagged structs have, which need completing; else the file's main key. */
export function likelyToAdd(survey: Survey): string[] {
  const context = survey[0]?.context;
  if (!context) return [];
  const structs = [...new Set(survey.map(({ struct }) => struct))];
  const tagged = structs.map((struct) => keysOfStructs([struct])).filter((keys) => keys.length > 0);
  const own = mostCommonFirst(tagged.flat()).filter(
    (key, rank) =>
      isNaming(key, context) &&
      (rank === 0 || tagged.filter((keys) => keys.includes(key)).length * 2 > tagged.length),
  );
  return own.length > 0
    ? own
    : [keysOfFile(context.file).find((key) => isNaming(key, context)) ?? 'json'];
}

/** The keys that some field could gain: the likely ones first, then those of the file, then the rest. */
export function keysToAdd(survey: Survey): Choice[] {
  const rows = survey.filter((row) => !whyNotTaggable(row, row.context));
  const context = rows[0]?.context;
  if (!context) return [];
  const likely = likelyToAdd(survey);
  const configured = [
    ...Object.keys(context.options.keys),
    ...Object.keys(context.options.customKeys),
  ];
  const naming = context.keys.all().flatMap(({ key, naming }) => (naming ? key : []));
  const keys = new Set([
    ...likely,
    ...keysIn(survey),
    ...keysOfFile(context.file),
    ...configured,
    ...everydayKeys,
    ...naming,
  ]);
  return [...keys].flatMap((key) => {
    const row = bestExample(rows.filter(({ pairs }) => !findPair(pairs, key)));
    if (!row || isGenerated(key, context) || !isValidKey(key)) return [];
    const value = valueMaker(row.struct, key, {}, row.context)(row);
    return { value: key, preview: makePair(key, value ?? '').text, likely: likely.includes(key) };
  });
}

/** The row that best shows what a case does: one with an initialism, or else with several words. */
function bestExample<R extends Row>(rows: readonly R[]): R | undefined {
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
    .map((value) => ({ value, description: known?.get(value)?.description }));
}

/** Each case with a name spelled in it. Those that would change nothing come last. */
export function casesToChoose(survey: Survey, key: string): Choice[] {
  const named = survey.filter(({ pairs, context }) =>
    pairs.some((pair) => pair.key === key && hasName(pair, context)),
  );
  const example = bestExample(named);
  if (!example) return [];
  const isCurrent = (style: Case): boolean =>
    named.every(({ name: field, pairs, context }) =>
      casesOf(
        { field, name: writtenName(findPair(pairs, key)!, context)! },
        context.options.initialisms,
      ).includes(style),
    );
  const choices = cases.map((style) => ({
    value: style,
    preview: makePair(
      key,
      recasedValue(findPair(example.pairs, key)!, example.name, style, example.context) ?? '',
    ).text,
    description: isCurrent(style) ? 'as now' : undefined,
  }));
  return choices.toSorted(
    (a, b) => Number(a.description !== undefined) - Number(b.description !== undefined),
  );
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
    return value === undefined ? [] : { value: key, preview: makePair(key, value).text };
  });
}
