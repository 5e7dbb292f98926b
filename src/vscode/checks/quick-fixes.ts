import * as vscode from 'vscode';
import type { Finding } from '../../checks/check';
import { findingsByDeclaration } from '../../checks/findings';
import { applyFix } from '../../checks/fixing/apply';
import { silence } from '../../checks/fixing/silencing';
import { fixesAfter } from '../../checks/renames';
import type { Context } from '../../context';
import { limits } from '../../go/limits';
import type { TextEdit } from '../../text/edits';
import { lineEnd, lineStart } from '../../text/lines';
import { overlaps, touches } from '../../text/span';
import { plain } from '../messages';
import { spanOf, workspaceEditOf } from '../ranges';
import { prepareContext } from '../workspace/context';
import { goDocuments } from '../workspace/documents';
import { diagnosticOf } from './diagnostic';
import { isCheckable, renamesIn } from './watch';

const { QuickFix } = vscode.CodeActionKind;

/** A selection of many lines is what fix-all is for. */
const mostFindings = 5;
const mostDeclarations = 3;

export function registerQuickFixes(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    goDocuments,
    { provideCodeActions },
    { providedCodeActionKinds: [QuickFix] },
  );
}

/** For the findings of the whole line, shown or not: gopls marks the field's name for a fault in its tag. */
async function provideCodeActions(
  document: vscode.TextDocument,
  range: vscode.Range,
): Promise<vscode.CodeAction[]> {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  if (!isCheckable(document) || length > limits.fileSize) return [];
  const context = (await prepareContext(document))();
  const { text, declarations } = context.file;
  const asked = spanOf(document, range);
  const lines = { start: lineStart(text, asked.start), end: lineEnd(text, asked.end) };
  const near = declarations.filter((each) => overlaps(each, lines)).slice(0, mostDeclarations);
  const isAtCursor = ({ span }: Finding): number => Number(touches(span, asked.start));
  const findings = [...findingsByDeclaration(context, near)]
    .flat()
    .filter(({ span }) => overlaps(span, lines))
    .sort((a, b) => isAtCursor(b) - isAtCursor(a))
    .slice(0, mostFindings);

  const fixes = findings.flatMap((finding) => fixActions(document, context, finding));
  return findings[0] ? [...fixes, ...silenceActions(document, context, findings[0])] : [];
}

function fixActions(
  document: vscode.TextDocument,
  context: Context,
  finding: Finding,
): vscode.CodeAction[] {
  return fixesAfter(renamesIn(document, context.file), finding, context).flatMap((fix) => {
    const { edits, notes } = applyFix(context, finding, fix);
    const action = actionOf(document, finding, fix.title, edits);
    action.isPreferred = fix.safe;
    if (edits.length > 0) return action;
    action.disabled = notes[0] && { reason: plain(notes[0].message) };
    return action.disabled ? action : [];
  });
}

const extents = { line: 'on this line', struct: 'in this struct', file: 'in this file' } as const;

function silenceActions(
  document: vscode.TextDocument,
  context: Context,
  finding: Finding,
): vscode.CodeAction[] {
  return (['line', 'struct', 'file'] as const).flatMap((extent) => {
    const edits = silence(context, finding, extent);
    const title = `Silence ${finding.code} ${extents[extent]}`;
    return edits.length > 0 ? actionOf(document, finding, title, edits) : [];
  });
}

function actionOf(
  document: vscode.TextDocument,
  finding: Finding,
  title: string,
  edits: readonly TextEdit[],
): vscode.CodeAction {
  const action = new vscode.CodeAction(plain(title), QuickFix);
  action.diagnostics = [diagnosticOf(document, finding)];
  action.edit = workspaceEditOf(document, edits);
  return action;
}
