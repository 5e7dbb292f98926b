// The edits of a save. An editor runs its save hooks and source actions in an order of its own, and a
// malformed tag cannot be sorted, so the fixes of a save bring the sorting and aligning with them.
import { fixAll } from '../../checks/fixing/fix-all';
import { advance, begin } from '../../checks/fixing/steps';
import type { Options } from '../../config/options';
import { alignTags } from '../../operations/align';
import type { Operation } from '../../operations/draft';
import { tidyOperations } from '../../operations/offers';
import { operationSteps } from '../../operations/run';
import { sortTags } from '../../operations/sort';
import type { TextEdit } from '../../text/edits';
import type { Service } from '../service';
import { readStructs } from './run-action';

/**
 * What `autoSortOnSave` and `autoAlignOnSave` ask for. If that takes longer than `timeLimit`
 * milliseconds there are no edits at all: the editor would save first, and apply them afterwards.
 */
export async function editsOnSave(
  service: Service,
  path: string,
  timeLimit: number,
): Promise<readonly TextEdit[]> {
  const deadline = Date.now() + timeLimit;
  const isLate = (): boolean => Date.now() >= deadline;
  let isWanted = false;
  const work = async (): Promise<readonly TextEdit[]> => {
    const operations = operationsOnSave((await service.configFor(path)).options);
    isWanted = operations.length > 0;
    return isWanted ? editsFor(service, path, { fix: false, operations }, isLate) : [];
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeOut = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), timeLimit)),
  );
  const edits = await Promise.race([work(), timeOut]);
  clearTimeout(timer);
  if (edits && !isLate()) return edits;
  if (isWanted)
    service.host.prompt.tell('The save ran out of time, so the tags were not sorted or aligned.');
  return [];
}

/** What an editor can be told to run on each save, by its kind. */
export const sourceActions = [
  { kind: 'source.fixAll.goStructTags', title: 'Fix All Tag Problems', plan: fixAllEdits },
  {
    kind: 'source.sortAndAlignStructTags',
    title: 'Sort & Align Struct Tags',
    plan: sortAndAlignEdits,
  },
];

/** The source action that fixes all that is safe. `onSave`: the editor asks because it is saving. */
export async function fixAllEdits(
  service: Service,
  path: string,
  onSave: boolean,
): Promise<readonly TextEdit[]> {
  const operations = onSave ? operationsOnSave((await service.configFor(path)).options) : [];
  return editsFor(service, path, { fix: true, operations });
}

/** The source action that sorts and aligns the whole file. */
function sortAndAlignEdits(service: Service, path: string): Promise<readonly TextEdit[]> {
  return editsFor(service, path, { fix: false, operations: tidyOperations.sortAndAlign });
}

function operationsOnSave({ autoSortOnSave, autoAlignOnSave }: Options): Operation[] {
  return [...(autoSortOnSave ? [sortTags()] : []), ...(autoAlignOnSave ? [alignTags()] : [])];
}

async function editsFor(
  service: Service,
  path: string,
  { fix, operations }: { fix: boolean; operations: readonly Operation[] },
  isCancelled?: () => boolean,
): Promise<readonly TextEdit[]> {
  const edits = await service.unasked(() =>
    service.querySteps(
      path,
      function* (context) {
        if (context.file.generated || !service.isUsersCode(context)) return [];
        yield* readStructs(context.file);
        if (!fix) return (yield* operationSteps(context, operations)).edits;
        const { edits, after } = fixAll(context);
        if (edits.length === 0 || operations.length === 0) return edits;
        const tidied = yield* operationSteps(after, operations);
        return advance({ ...begin(context), edits, context: after }, tidied.edits).edits;
      },
      isCancelled,
    ),
  );
  return edits ?? [];
}
