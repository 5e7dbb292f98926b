import { tagOf, type Context } from '../context';
import type { GoFile } from '../go/file';
import { isExported, type Field, type Struct } from '../go/model';
import { optionOf } from '../keys/lookup';
import { addTags } from '../operations/add';
import { likelyToAdd } from '../operations/add-choices';
import type { Operation } from '../operations/draft';
import { isSafe } from '../operations/known-options';
import { tidyOperations } from '../operations/offers';
import { addOptions, removeOptions } from '../operations/options';
import { wouldEdit } from '../operations/run';
import { fieldAt, selectAt, structAt, type Selection } from '../operations/selection';
import { hasName, keysPresent, surveyOf } from '../operations/survey';
import { whyNotTaggable } from '../operations/taggable';
import { findPair } from '../tag/pairs';
import { optionsOf } from '../tag/values/edit';
import { lineStart } from '../text/lines';
import type { Span } from '../text/span';
import { mayBe } from '../types/describe';
import { goNameOf, type AtField } from './cursor';
import { nearby } from './nearby';
import { namesSiblings, usualKeys } from './neighbour-fields';
import { typeOf } from './types';

/** An operation to offer, as the command that does it. The command asks for what `args` leave open. */
export interface Suggestion {
  readonly title: string;
  readonly command:
    'addTags' | 'addOptions' | 'removeOptions' | 'sortAndAlignTags' | 'changeCase' | 'removeTags';
  readonly args?: { readonly keys: readonly string[]; readonly options?: readonly string[] };
  /** What it does. Absent if that depends on an answer. */
  readonly operations?: readonly Operation[];
}

/** Trying the operations on more fields than this would hold up the cursor. */
const maxFields = 250;
const maxOfAKind = 3;

/** The field on the cursor's line, or else what the commands would act on. */
export function selectionFor(file: GoFile, span: Span): Selection {
  const at = fieldOn(file, span);
  return at ? new Map([[at.struct, [at.field]]]) : selectAt(file, [span]);
}

/** The field on a cursor's line. A selection has none. */
export function fieldOn(
  file: GoFile,
  { start, end }: Span,
): { struct: Struct; field: Field } | undefined {
  const struct = start === end ? structAt(file, start) : undefined;
  const inBody = struct && lineStart(file.text, start) > struct.body.start;
  const field = inBody ? fieldAt(file, struct, start) : undefined;
  return struct && field && { struct, field };
}

/** The operations that would change something at a cursor or in a selection. */
export function suggestionsAt(context: Context, span: Span): Suggestion[] {
  const { file } = context;
  if (file.generated || span.end - span.start > maxFields * 100) return [];
  const selection = selectionFor(file, span);
  const size = [...selection.keys()].reduce((sum, { fields }) => sum + fields.length, 0);
  if (size === 0 || size > maxFields) return [];

  const near = nearby(context, span.start);
  const at = fieldOn(file, span);
  const candidates = at ? forField({ context, ...at }) : forFields(near, selection);
  return candidates.filter(
    ({ operations }) => !operations || wouldEdit(near, operations, selection),
  );
}

function adding(key: string, noun: string): Suggestion {
  const args = { keys: [key] };
  return { title: `Add ${key} ${noun}`, command: 'addTags', args, operations: [addTags(args)] };
}

function forField(at: AtField): Suggestion[] {
  const own = new Set(tagOf(at.field).pairs.map(({ key }) => key));
  const takesTags = !whyNotTaggable({ field: at.field, name: goNameOf(at) }, at.context);
  const missing = (takesTags ? usualKeys(at) : []).filter(
    (key) => !own.has(key) && namesSiblings(at, key),
  );
  return [
    ...missing.slice(0, maxOfAKind).map((key) => adding(key, 'tag')),
    ...omissions(at).slice(0, maxOfAKind),
  ];
}

/** For each key that can leave out an empty field: the option that does so on this type, on or off. */
function omissions(at: AtField): Suggestion[] {
  const type = typeOf(at);
  const { pairs, error } = tagOf(at.field);
  if (error || !isExported(goNameOf(at))) return [];
  const found = pairs.flatMap((pair) => {
    const key = at.context.keys.get(pair.key);
    if (!key || at.field.embedded || findPair(pairs, pair.key) !== pair) return [];
    const omitting = [...key.options.values()].filter(({ effect }) => effect?.startsWith('omit-'));
    const written = optionsOf(pair.value, key.syntax).map((name) => optionOf(key, name));
    const present = omitting.find((option) => written.includes(option));
    // An option that we do not know may be this very one, misspelt. A skipped field is never written.
    if (!present && (written.includes(undefined) || pair.value === '-')) return [];
    const option = present ?? omitting.find((each) => isSafe(each) && mayBe(type, each.types));
    return option ? { key: pair.key, option: option.name, present } : [];
  });
  return found.map(({ key, option, present }) => {
    const args = { keys: [key], options: [option] };
    const where = found.length > 1 ? ` ${present ? 'from' : 'to'} ${key}` : '';
    return {
      title: `${present ? 'Remove' : 'Add'} ${option}${where}`,
      command: present ? 'removeOptions' : 'addOptions',
      args,
      operations: [(present ? removeOptions : addOptions)(args)],
    };
  });
}

function forFields(context: Context, selection: Selection): Suggestion[] {
  const survey = surveyOf(context, selection);
  const candidates = likelyToAdd(survey)
    .slice(0, maxOfAKind)
    .map((key) => adding(key, 'tags'));
  if (keysPresent(survey).length === 0) return candidates;
  const operations = tidyOperations.sortAndAlign;
  candidates.push({ title: 'Sort and align tags', command: 'sortAndAlignTags', operations });
  if (keysPresent(survey, hasName).length > 0)
    candidates.push({ title: 'Change case of tag names…', command: 'changeCase' });
  return [...candidates, { title: 'Remove tags…', command: 'removeTags' }];
}
