// The editing commands for an editor that has code actions, but no lists to pick from. Each likely
// answer to a command's question is a row of its own, with its edits worked out.
import { fieldOn, suggestionsAt } from '../../assist/actions';
import type { Context } from '../../context';
import { everydayKeys } from '../../keys/usual';
import type { Case } from '../../naming/cases';
import { usualKeysFor } from '../../operations/add-choices';
import { notesOnStored, summaryOf } from '../../operations/name-changes';
import { holdsName } from '../../operations/names';
import { selectAt, type Selection } from '../../operations/selection';
import { hasName, keysPresent, surveyOf, type Survey } from '../../operations/survey';
import { keysAround } from '../../operations/usual-keys';
import type { TextEdit } from '../../text/edits';
import type { Span } from '../../text/span';
import type { PlacedNote } from '../locations';
import type { Service } from '../service';
import type { ActionName } from './actions';
import type { Arguments } from './arguments';
import { notesAfter, planEdit, type PlannedEdit } from './run-action';
import type { EditTarget } from './target';

export const menuGroups = ['add', 'options', 'tidy', 'remove', 'case'] as const;

export type MenuGroup = (typeof menuGroups)[number];

export interface MenuRow {
  readonly group: MenuGroup;
  readonly title: string;
  /** None in the one row that says why fields had to be skipped. */
  readonly edits: readonly TextEdit[];
  /** What to show once the edits are applied. */
  readonly notes: readonly PlacedNote[];
}

export interface MenuRequest {
  readonly span: Span;
  readonly groups: readonly MenuGroup[];
  /** False if the editor asks only because the cursor has moved. A field's line then has its own rows alone. */
  readonly isInvoked: boolean;
  readonly isCancelled: () => boolean;
}

interface Candidate {
  readonly title: string;
  readonly action: ActionName;
  readonly args?: Arguments;
}

/** Of the candidates, the first `limit` that would change something are offered. */
interface Section {
  readonly group: MenuGroup;
  readonly target: EditTarget;
  readonly candidates: readonly Candidate[];
  readonly limit?: number;
}

const maxKeys = 3;
const maxKeysToRecase = 2;

/** Each by an example of itself. */
const everydayCases: readonly (readonly [Case, string])[] = [
  ['snakecase', 'snake_case'],
  ['camelcase', 'camelCase'],
  ['lispcase', 'kebab-case'],
  ['pascalcase', 'PascalCase'],
];

/** The rows for the field on the cursor's line, then for the selected fields or the whole struct. */
export async function menuAt(
  service: Service,
  path: string,
  request: MenuRequest,
): Promise<MenuRow[]> {
  const version = service.versionOf(path) ?? 0;
  const sections = await service.ask(path, (context) =>
    context.file.generated || !service.isUsersCode(context)
      ? []
      : sectionsAt(context, version, request),
  );
  const rows: MenuRow[] = [];
  let refused: MenuRow | undefined;
  for (const { group, target, candidates, limit } of sections ?? []) {
    let offered = 0;
    for (const { title, action, args } of candidates) {
      if (offered === limit) break;
      const planned = await service.unasked(() =>
        planEdit(service, { action, path, target, args }),
      );
      if (request.isCancelled() || service.versionOf(path) !== version) return [];
      if (!planned) continue;
      const row = rowOf(group, title, planned);
      if (row.edits.length > 0) {
        rows.push(row);
        offered++;
      } else if (row.notes.length > 0) {
        refused ??= { ...row, title: `${row.title}: not possible, show why` };
      }
    }
  }
  return refused && request.isInvoked ? [...rows, refused] : rows;
}

function rowOf(
  group: MenuGroup,
  title: string,
  { file, edits, notes, nameChanges }: PlannedEdit,
): MenuRow {
  const warning = summaryOf(nameChanges);
  return {
    group,
    title: warning ? `${title} (${warning})` : title,
    edits,
    notes: notesAfter(file, { edits, notes: [...notesOnStored(nameChanges), ...notes] }),
  };
}

function sectionsAt(
  context: Context,
  version: number,
  { span, groups, isInvoked }: MenuRequest,
): Section[] {
  const selection = selectAt(context.file, [span]);
  if (selection.size === 0) return [];
  const isOnField = fieldOn(context.file, span) !== undefined;
  const forField = (isOnField ? suggestionsAt(context, span) : [])
    .map(({ title, command, args }): Section => ({
      group: command === 'addTags' ? 'add' : 'options',
      target: { kind: 'light-bulb', version, span },
      candidates: [{ title, action: command, args }],
    }))
    .filter(({ group }) => groups.includes(group));
  if (isOnField && !isInvoked) return forField;

  const survey = surveyOf(context, selection);
  const forSelection = groups.map((group): Section => ({
    group,
    target: { kind: 'selections', version, spans: [span] },
    candidates: candidatesFor(group, survey, describe(selection), context),
    limit: group === 'add' ? maxKeys : undefined,
  }));
  return [...forField, ...forSelection];
}

/** `where` names the fields for a title. */
function candidatesFor(
  group: MenuGroup,
  survey: Survey,
  where: string,
  context: Context,
): Candidate[] {
  switch (group) {
    case 'add':
      return keySetsToAdd(survey, context).map((keys) => ({
        title: `Add ${keys.join(', ')} tags to ${where}`,
        action: 'addTags',
        args: { keys },
      }));
    case 'options':
      return [];
    case 'tidy':
      return [
        { title: `Sort tags of ${where}`, action: 'sortTags' },
        { title: `Align tags of ${where}`, action: 'alignTags' },
        { title: `Sort and align tags of ${where}`, action: 'sortAndAlignTags' },
      ];
    case 'remove':
      return [...keysPresent(survey).slice(0, maxKeys), undefined].map((key) => ({
        title: `Remove ${key?.value ?? 'all'} tags from ${where}`,
        action: 'removeTags',
        args: { keys: key ? [key.value] : [] },
      }));
    case 'case':
      return keysPresent(survey, hasName)
        .slice(0, maxKeysToRecase)
        .flatMap(({ value: key }) =>
          everydayCases.map(([transform, example]) => ({
            title: `Change ${key} names of ${where} to ${example}`,
            action: 'changeCase',
            args: { keys: [key], transform },
          })),
        );
  }
}

/** The keys of `addKeys` together. Without that setting, one key at a time, the likeliest first. */
function keySetsToAdd(survey: Survey, context: Context): (readonly string[])[] {
  if (context.options.addKeys.length > 0) return [context.options.addKeys];
  const nearby = keysAround(context).filter((key) => holdsName(key, context));
  return [...new Set([...usualKeysFor(survey), ...nearby, ...everydayKeys])].map((key) => [key]);
}

function describe(selection: Selection): string {
  const [first] = selection.keys();
  const isWhole = [...selection].every(([{ fields }, chosen]) => chosen.length === fields.length);
  const isOneType = [...selection.keys()].every(({ span }) => span.end <= first!.span.end);
  return isWhole && isOneType ? (first!.name ?? 'this struct') : 'the selected fields';
}
