// Messages and questions, in the little that the protocol has for them.
import * as lsp from 'vscode-languageserver/node';
import { describeProblem } from '../config/problems';
import type { Choice } from '../operations/survey';
import type { Prompt } from '../service/host';
import type { PlacedNote } from '../service/locations';
import { printable } from '../text/messages';
import type { Session } from './session';

const { Info, Warning } = lsp.MessageType;

export function promptFor(session: Session): Prompt {
  const { connection } = session;
  const show = (type: lsp.MessageType, message: string): void =>
    void connection.sendNotification(lsp.ShowMessageNotification.type, {
      type,
      message: printable(message),
    });
  return {
    // The protocol allows one choice, and nothing typed.
    async pick({ title, choices }) {
      if (!canAsk(session)) return undefined;
      const actions = choices.map((choice) => ({ title: labelOf(choice) }));
      const answer = await connection.sendRequest(lsp.ShowMessageRequest.type, {
        type: Info,
        message: printable(title),
        actions,
      });
      const chosen = choices.find((choice) => labelOf(choice) === answer?.title);
      return chosen && [chosen.value];
    },
    tell: (message) => show(Info, message),
    warn: (message) => show(Warning, message),
    showNotes: (notes) => showLines(session, describeNotes(session, notes)),
    showConfigProblem: (problem) =>
      show(
        Warning,
        describeProblem({ ...problem, source: session.service.nameOf(problem.source) }),
      ),
    // Only commands on whole folders report progress, and the server leaves those to the command line.
    withProgress: (_, work) => work({ report() {}, isCancelled: () => false }),
  };
}

export function canAsk({ capabilities }: Session): boolean {
  return capabilities.window?.showMessage !== undefined;
}

export function describeNotes({ service }: Session, notes: readonly PlacedNote[]): string[] {
  return notes.map(
    ({ path, range, message }) => `${service.nameOf(path)}:${range.start.line + 1}: ${message}`,
  );
}

/** A status line has room for one. The client's log gets them all. */
export function showLines({ connection, service }: Session, lines: readonly string[]): void {
  const [first, ...others] = lines;
  if (first === undefined) return;
  if (others.length === 0) return service.host.prompt.warn(first);
  for (const line of lines) connection.console.warn(printable(line));
  service.host.prompt.warn(`${first} (And ${others.length} more in the log.)`);
}

function labelOf({ value, preview, description, warning }: Choice): string {
  const about = [preview ?? description, warning && `(${warning})`];
  return printable([value.trim(), ...about].filter(Boolean).join('  '));
}
