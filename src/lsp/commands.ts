// Lenses, and the two commands that lenses and code actions name. Both are internal.
import * as lsp from 'vscode-languageserver/node';
import { isObject } from '../config/validate';
import { actions } from '../service/editing/actions';
import { lensesIn } from '../service/editing/lenses';
import { runAction, type EditRequest } from '../service/editing/run-action';
import { whyNothingSelected } from '../service/editing/target';
import type { PlacedNote } from '../service/locations';
import { UserError } from '../util/errors';
import { rangeOf, textEditsOf } from './documents';
import { describeNotes, showLines } from './prompt';
import type { Session } from './session';

const commands = { run: 'goStructTags._run', showNotes: 'goStructTags._showNotes' };

/** Runs an action, which may ask something first. */
export function commandToRun(title: string, request: EditRequest): lsp.Command {
  return lsp.Command.create(title, commands.run, request);
}

/** A client runs an action's command after it has applied the action's edits. */
export function commandToShow(session: Session, notes: readonly PlacedNote[]): lsp.Command {
  return lsp.Command.create('Show Notes', commands.showNotes, ...describeNotes(session, notes));
}

export function serveCommands(session: Session): lsp.ServerCapabilities {
  const { connection, service } = session;

  connection.onCodeLens(
    session.about(async ({ path, document, isCancelled }) =>
      (await lensesIn(service, path, isCancelled)).map(({ offset, title, request }) => ({
        range: rangeOf(document, { start: offset, end: offset }),
        command: commandToRun(title, request),
      })),
    ),
  );

  connection.onExecuteCommand(async ({ command, arguments: given = [] }) => {
    if (command === commands.showNotes) showLines(session, given.map(String));
    else if (command === commands.run && isEditRequest(given[0])) await run(session, given[0]);
    else {
      const message = 'Go Struct Tags runs only the commands of its lenses and code actions.';
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, message);
    }
    return null;
  });

  return { codeLensProvider: {}, executeCommandProvider: { commands: Object.values(commands) } };
}

async function run(session: Session, request: EditRequest): Promise<void> {
  const { connection, service, documents } = session;
  try {
    const document = documents.get(request.path);
    const requireOpen = (): void => {
      if (!document || documents.get(request.path) !== document)
        throw new UserError('Nothing was changed: the file has been closed.');
    };
    requireOpen();
    await runAction(service, request, async (edits) => {
      requireOpen();
      const { applied } = await connection.workspace.applyEdit({
        label: actions[request.action].title,
        edit: session.workspaceEditOf([[request.path, textEditsOf(document!, edits)]]),
      });
      if (!applied)
        throw new UserError('Nothing was changed: the file is read-only, or was being edited.');
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    service.host.prompt.warn(error.message);
  }
}

function isEditRequest(value: unknown): value is EditRequest {
  return (
    isObject(value) &&
    typeof value.path === 'string' &&
    Object.hasOwn(actions, String(value.action)) &&
    isObject(value.target) &&
    Object.hasOwn(whyNothingSelected, String(value.target.kind))
  );
}
