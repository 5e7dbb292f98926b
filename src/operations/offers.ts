import type { Options } from '../config/options';
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import { isExported, type Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { finish, type Steps } from '../util/steps';
import { tracked, type Tracked } from '../workspace/tracked';
import { addTags } from './add';
import { usualKeysFor } from './add-choices';
import { alignTags } from './align';
import type { Operation } from './draft';
import { wouldEdit } from './run';
import { selectStructs } from './selection';
import { sortTags } from './sort';
import { surveyOf } from './survey';

export type LensAction = Options['codeLens.actions'][number];

/** What can be done to one outermost struct. */
export interface Offer {
  /** The offset of its `struct` keyword. */
  readonly keyword: number;
  readonly name: string | undefined;
  readonly actions: readonly LensAction[];
}

export const tidyOperations: Record<Exclude<LensAction, 'add'>, readonly Operation[]> = {
  sortAndAlign: [sortTags(), alignTags()],
  sort: [sortTags()],
  align: [alignTags()],
};

/** By declaration, with offsets from its start, so that a keystroke costs only the one it is in. */
const known = new WeakMap<object, Tracked<readonly Offer[]>>();

export function offersIn(context: Context): Offer[] {
  return finish(offerSteps(context));
}

/** The same, one declaration at a time. */
export function* offerSteps(context: Context): Steps<Offer[]> {
  const { file } = context;
  if (file.generated) return [];
  const offers: Offer[] = [];
  for (const declaration of file.declarations) {
    if (!declaration.holdsStruct) continue;
    let entry = known.get(declaration.identity);
    if (!entry?.holdsIn(context)) {
      entry = tracked(context, (scope) => offersOf(declaration, scope));
      known.set(declaration.identity, entry);
      yield;
    }
    for (const { keyword, name, actions } of entry.value)
      offers.push({ keyword: keyword + declaration.start, name, actions });
  }
  return offers;
}

function offersOf(declaration: Declaration, context: Context): Offer[] {
  const { 'codeLens.actions': wanted, 'codeLens.hideUnchanged': hideUnchanged } = context.options;
  return structsOf(declaration).flatMap((struct) => {
    const fields = withNested(struct).flatMap((each) => each.fields);
    const tagged = fields.some(({ tag }) => tag);
    const exported = fields.some(
      ({ embedded, names }) => !embedded && names.some(({ text }) => isExported(text)),
    );
    const actions = wanted.filter(
      (action) =>
        (action === 'add' ? exported : tagged) &&
        (!hideUnchanged || wouldChange(action, struct, context)),
    );
    return actions.length > 0
      ? { keyword: struct.span.start - declaration.start, name: struct.name, actions }
      : [];
  });
}

/** For Add, with the keys that are set or that its neighbours have. */
function wouldChange(action: LensAction, struct: Struct, context: Context): boolean {
  const selection = selectStructs([struct]);
  const likelyKeys = (): readonly string[] =>
    context.options.addKeys.length > 0
      ? context.options.addKeys
      : usualKeysFor(surveyOf(context, selection));
  const operations = action === 'add' ? [addTags({ keys: likelyKeys() })] : tidyOperations[action];
  return wouldEdit(context, operations, selection);
}
