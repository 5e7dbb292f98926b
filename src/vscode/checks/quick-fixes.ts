import * as vscode from 'vscode';
import type { Finding } from '../../checks/check';
import { findingsByDeclaration } from '../../checks/findings';
import { applyFix, type Fixed } from '../../checks/fixing/apply';
import { canSilence, silence } from '../../checks/fixing/silencing';
import { fixesAfter } from '../../checks/renames';
import type { Context } from '../../context';
import { limits } from '../../go/limits';
import { lineEnd, lineStart } from '../../text/lines';
import { overlaps, touches, type Span } from '../../text/span';
import { placeNotes, showNotes } from '../editing/report';
import { plain } from '../messages';
import { spanOf, workspaceEditOf } from '../ranges';
import { untilLoaded } from '../../workspace/loading';
import { ask } from '../assist/ask';
import { goDocuments } from '../workspace/documents';
import { diagnosticOf } from './diagnostic';
import { isCheckable, renamesIn } from './watch';

const { QuickFix } = vscode.CodeActionKind;

/** A selection of many lines is what fix-all is for. */
const maxFindings = 5;
const maxDeclarations = 3;

const extents = { line: 'on this line', struct: 'in this struct', file: 'in this file' } as const;

interface Offer {
  readonly finding: Finding;
  readonly title: string;
  readonly safe: boolean;
  readonly make: () => Fixed;
}

/** The actions whose edits are made once they are chosen. */
const unresolved = new WeakMap<vscode.CodeAction, () => Promise<void>>();

export function registerQuickFixes(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    goDocuments,
    {
      provideCodeActions,
      async resolveCodeAction(action) {
        await unresolved.get(action)?.();
        return action;
      },
    },
    { providedCodeActionKinds: [QuickFix] },
  );
}

async function provideCodeActions(
  document: vscode.TextDocument,
  range: vscode.Range,
  { triggerKind }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[] | undefined> {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  if (!isCheckable(document) || length > limits.fileSize) return [];
  const { version } = document;

  return ask(document, (context) =>
    offersAt(document, context, spanOf(document, range)).map(({ finding, title, safe, make }) => {
      const action = new vscode.CodeAction(plain(title), QuickFix);
      action.diagnostics = [diagnosticOf(document, finding)];
      action.isPreferred = safe;
      // The light bulb asks at every move of the cursor, and most often nothing is chosen.
      const { edits, notes } =
        triggerKind === vscode.CodeActionTriggerKind.Invoke ? make() : { edits: [], notes: [] };
      if (edits.length > 0) action.edit = workspaceEditOf(document, edits);
      else if (notes[0]) action.disabled = { reason: plain(notes[0].message) };
      else
        unresolved.set(action, async () => {
          const fixed = await untilLoaded(make);
          if (document.version === version) resolve(document, action, fixed);
        });
      return action;
    }),
  );
}

function resolve(
  document: vscode.TextDocument,
  action: vscode.CodeAction,
  { edits, notes }: Fixed,
): void {
  action.edit = workspaceEditOf(document, edits);
  if (edits.length === 0) showNotes(placeNotes(document.uri, document, notes));
}

/** For the findings of the whole line, shown or not: gopls marks the field's name for a fault in its tag. */
function offersAt(document: vscode.TextDocument, context: Context, asked: Span): Offer[] {
  const { file } = context;
  const lines = { start: lineStart(file.text, asked.start), end: lineEnd(file.text, asked.end) };
  const near = file.declarations.filter((each) => overlaps(each, lines)).slice(0, maxDeclarations);
  const isAtCursor = ({ span }: Finding): number => Number(touches(span, asked.start));
  const findings = [...findingsByDeclaration(context, near)]
    .flat()
    .filter(({ span }) => overlaps(span, lines))
    .sort((a, b) => isAtCursor(b) - isAtCursor(a))
    .slice(0, maxFindings);

  const fixes = findings.flatMap((finding) =>
    fixesAfter(renamesIn(document, file), finding, context).map((fix): Offer => ({
      ...fix,
      finding,
      make: () => applyFix(context, finding, fix),
    })),
  );
  return findings[0] ? [...fixes, ...silencers(context, findings[0])] : [];
}

function silencers(context: Context, finding: Finding): Offer[] {
  return (['line', 'struct', 'file'] as const)
    .filter((extent) => canSilence(context.file, finding, extent))
    .map((extent) => ({
      finding,
      title: `Silence ${finding.code} ${extents[extent]}`,
      safe: false,
      make: () => ({ edits: silence(context, finding, extent), notes: [] }),
    }));
}
