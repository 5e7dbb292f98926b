// What Add Tags offers, and what it ticks. Accepting the ticks as they are never renames a column or
// a variable.
import type { Context } from '../context';
import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { allStructs } from '../go/structs';
import { defaultKey, everydayKeys } from '../keys/usual';
import { cases, type Case } from '../naming/cases';
import { findPair, isValidKey, makePair } from '../tag/pairs';
import { addTags, transformFor, valueMaker, type AddRequest } from './add';
import { conventionOf } from './auto';
import { holdsName, isGenerated, namesAreStored } from './names';
import { bestExample, keysIn, warningOn, type Choice, type Survey } from './survey';
import { refusalToName } from './refusals';
import { whyNotTaggable } from './taggable';
import { keysAround, keysOfFields, usualKeysOf } from './usual-keys';

/** How the keys are to be filled in, where a command's arguments say so. */
type Style = Omit<AddRequest, 'keys'>;

/** The keys that these fields would have, going by their neighbours. With no tag in sight, json. */
export function usualKeysFor(survey: Survey): string[] {
  const structs = new Map<Struct, Context>(survey.map(({ struct, context }) => [struct, context]));
  const usual = usualKeysOf(structs);
  return usual.length > 0 || survey.length === 0 ? usual : [defaultKey];
}

/** The usual keys, less those that could rename a column or a variable. */
export function likelyToAdd(survey: Survey, style: Style = {}): string[] {
  const { context } = survey[0] ?? {};
  // A survey of several files may be only a sample of them.
  const isWhole = survey.every((row) => row.context.file.path === context?.file.path);
  return usualKeysFor(survey).filter(
    (key) =>
      !namesAreStored(key, context!) ||
      (isWhole && !warningOn(survey, [key], addTags({ ...style, keys: [key] }))),
  );
}

const fileKeys = new WeakMap<GoFile, string[]>();

function keysOfFile(file: GoFile): string[] {
  if (!fileKeys.has(file))
    fileKeys.set(file, keysOfFields(allStructs(file).flatMap(({ fields }) => fields)));
  return fileKeys.get(file)!;
}

/** The field that best shows what the key would get. */
function exampleFor(survey: Survey, key: string): Survey[number] | undefined {
  const lacking = survey.filter(
    (row) => !findPair(row.pairs, key) && !whyNotTaggable(row, row.context),
  );
  const best = bestExample(lacking);
  if (!best || !refusalToName(best, key, best)) return best;
  return bestExample(lacking.filter((row) => !refusalToName(row, key, row)));
}

/** The keys that some field could gain: the usual ones first, then those in use nearby, then the rest. */
export function keysToAdd(survey: Survey, style: Style = {}): Choice[] {
  const { context } = survey[0] ?? {};
  if (!context) return [];
  const likely = likelyToAdd(survey, style);
  const keys = new Set([
    ...likely,
    ...usualKeysFor(survey),
    ...keysIn(survey),
    ...keysOfFile(context.file),
    ...keysAround(context).filter((key) => holdsName(key, context)),
    ...Object.keys(context.options.keys),
    ...Object.keys(context.options.customKeys),
    ...everydayKeys,
    ...context.keys.all().flatMap(({ key, naming }) => (naming ? key : [])),
  ]);
  return [...keys].flatMap((key) => {
    const row = isValidKey(key) && !isGenerated(key, context) && exampleFor(survey, key);
    if (!row) return [];
    const value = valueMaker(row.struct, key, style, row.context)(row);
    const transform = transformFor(key, style, row.context);
    const explained = (): string =>
      transform === 'auto'
        ? conventionOf(row.struct, key, row.context).explain(row.field, row.name)
        : `${transform}, as set`;
    return {
      value: key,
      preview: makePair(key, value).text,
      description: holdsName(key, context) ? explained() : undefined,
      warning: warningOn(survey, [key], addTags({ ...style, keys: [key] })),
      likely: likely.includes(key),
    };
  });
}

/** Of the keys to add, those that a case chosen by hand is meant for: not a column beside a json name. */
export function keysTakingCase(survey: Survey, keys: readonly string[]): string[] {
  const { context } = survey[0] ?? {};
  const naming = keys.filter((key) => context && holdsName(key, context));
  const unstored = naming.filter((key) => !namesAreStored(key, context!));
  return unstored.length > 0 ? unstored : naming;
}

/** Each case, with what Add would write in it. */
export function casesToAddIn(survey: Survey, keys: readonly string[]): Choice[] {
  const key = keys.find((each) => exampleFor(survey, each));
  if (key === undefined) return [];
  const row = exampleFor(survey, key)!;
  return cases.map((transform: Case) => ({
    value: transform,
    preview: makePair(key, valueMaker(row.struct, key, { transform }, row.context)(row)).text,
    warning: warningOn(survey, keys, addTags({ keys, transform })),
  }));
}
