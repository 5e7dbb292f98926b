// Quick fixes, the editing menu and the source actions. They carry their edits, so that they work in
// a client that cannot be asked a question.
import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { menuAt, menuGroups, type MenuGroup } from '../service/editing/menu';
import { sourceActions } from '../service/editing/on-save';
import { codeActionsAt, type CodeAction } from '../service/light-bulb';
import type { TextEdit } from '../text/edits';
import { printable } from '../text/messages';
import type { Span } from '../text/span';
import { append } from '../util/lists';
import { commandToRun, commandToShow } from './commands';
import { spanOf, textEditsOf } from './documents';
import { canAsk } from './prompt';
import type { Place, Session } from './session';

/** A code action, with its edits to the document itself not yet converted. */
interface Row extends lsp.CodeAction {
  readonly edits?: readonly TextEdit[];
}

interface Asked extends Place {
  readonly span: Span;
  readonly only: readonly string[] | undefined;
  readonly isInvoked: boolean;
}

const { QuickFix } = lsp.CodeActionKind;

/** How old our view of the file's package may be, in milliseconds. The user takes as long to choose a row. */
const maxAgeInMenu = 1500;

const kindOf = (group: MenuGroup): string => `refactor.rewrite.structTags.${group}`;

export function serveCodeActions(session: Session): lsp.ServerCapabilities {
  const { connection, capabilities, disk } = session;
  const showsDisabled = capabilities.textDocument?.codeAction?.disabledSupport === true;

  connection.onCodeAction(
    session.about(async (place, { range, context: { only, triggerKind } }) => {
      const { document, path } = place;
      const isInvoked = triggerKind !== lsp.CodeActionTriggerKind.Automatic;
      const asked = { ...place, span: selectionOf(document, range), only, isInvoked };
      const mayBeSave = only?.some((kind) => kind.startsWith('source'));
      disk.pollAround([path], mayBeSave ? 0 : maxAgeInMenu);
      const rows = [
        ...(await quickFixes(session, asked)),
        ...(await menu(session, asked)),
        ...(await wholeFile(session, asked)),
      ];
      return withoutRepeats(rows)
        .filter(({ disabled }) => showsDisabled || !disabled)
        .map(({ edits, title, ...action }) => ({
          ...action,
          title: printable(title),
          edit: edits?.length
            ? session.workspaceEditOf([[path, textEditsOf(document, edits)]])
            : action.edit,
        }));
    }),
  );

  const sourceKinds = sourceActions.map(({ kind }) => kind);
  return {
    codeActionProvider: { codeActionKinds: [QuickFix, ...menuGroups.map(kindOf), ...sourceKinds] },
  };
}

/** Helix's cursor is a selection of one character, and that means no more than a cursor does. */
function selectionOf(document: TextDocument, range: lsp.Range): Span {
  const { start, end } = spanOf(document, range);
  const isCursor = end - start <= 2 && /^(?:\r\n|.)$/su.test(document.getText().slice(start, end));
  return { start, end: isCursor ? start : end };
}

function wants({ only }: Asked, kind: string): boolean {
  return !only?.length || only.some((each) => each === '' || `${kind}.`.startsWith(`${each}.`));
}

async function quickFixes(session: Session, asked: Asked): Promise<Row[]> {
  if (!wants(asked, QuickFix)) return [];
  const find = (): Promise<CodeAction[]> =>
    codeActionsAt(session.service, asked.path, asked.span, ['quickfix']);
  let fixes = await find();
  // A closed file has no version by which the client could refuse an outdated edit.
  const others = fixes.flatMap(({ fileEdits = [] }) => fileEdits.map(({ path }) => path));
  if (session.disk.pollAround(others)) fixes = await find();
  return fixes.map(({ title, isPreferred, diagnostic, edits, fileEdits, disabled }) => ({
    title,
    kind: QuickFix,
    isPreferred,
    diagnostics: diagnostic && [session.diagnosticOf(diagnostic)],
    disabled: disabled === undefined ? undefined : { reason: printable(disabled) },
    edits,
    edit: fileEdits && session.workspaceEditOf(byPath(fileEdits)),
  }));
}

function byPath(edits: NonNullable<CodeAction['fileEdits']>): Map<string, lsp.TextEdit[]> {
  const grouped = new Map<string, lsp.TextEdit[]>();
  for (const { path, range, text } of edits) append(grouped, path, { range, newText: text });
  return grouped;
}

async function menu(session: Session, asked: Asked): Promise<Row[]> {
  const { path, document, span, only, isInvoked } = asked;
  const groups = menuGroups.filter((group) => wants(asked, kindOf(group)));
  if (groups.length === 0) return [];
  const found = await menuAt(session.service, path, { ...asked, groups });
  const rows = found.map(({ group, title, edits, notes }): Row => ({
    title,
    kind: kindOf(group),
    edits,
    command: notes.length > 0 ? commandToShow(session, notes) : undefined,
  }));
  // A key that is bound to one kind of action should act at once, so it gets no question.
  const lastAdd = found.findLastIndex(({ group, edits }) => group === 'add' && edits.length > 0);
  if (lastAdd < 0 || only?.length || !isInvoked || !canAsk(session)) return rows;
  if ((await session.service.configFor(path)).options.addKeys.length > 0) return rows;
  const title = 'Add other tags…';
  const target = { kind: 'selections', version: document.version, spans: [span] } as const;
  const command = commandToRun(title, { action: 'addTags', path, target });
  return rows.toSpliced(lastAdd + 1, 0, { title, kind: kindOf('add'), command });
}

/** They are in the menu that the user opens too, since not every client can ask for them by kind. */
async function wholeFile({ service }: Session, asked: Asked): Promise<Row[]> {
  const { path, only, isInvoked, isCancelled } = asked;
  if (!only?.length && !isInvoked) return [];
  const rows: Row[] = [];
  for (const { kind, title, plan } of sourceActions) {
    const edits = wants(asked, kind) && !isCancelled() ? await plan(service, path, !isInvoked) : [];
    if (edits.length > 0) rows.push({ title, kind, edits });
  }
  return rows;
}

function withoutRepeats(rows: readonly Row[]): Row[] {
  const seen = new Set<string>();
  return rows.filter(({ edits }) => {
    const id = JSON.stringify(edits?.map(({ start, end, text }) => [start, end, text]));
    return !edits?.length || (!seen.has(id) && seen.add(id));
  });
}
