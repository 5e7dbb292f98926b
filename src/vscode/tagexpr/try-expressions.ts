import * as vscode from 'vscode';
import { members, text } from '../../config/schema';
import { readArguments } from '../../service/arguments';
import type { FollowedStruct } from '../../service/inspect/follow';
import type { EvalError } from '../../tagexpr/struct/evaluate';
import { expressionKeys, resultsOn, type EvalResult } from '../../tagexpr/struct/results';
import { starterSample } from '../../tagexpr/struct/starter';
import { soonAfterChanges, structAtCursor } from '../inspect/struct';
import { log } from '../log';
import { tellQuietly, warn } from '../prompt/messages';
import { rangeOf } from '../ranges';
import { verdictMarks } from './result-marks';

type Outcome = { verdicts: EvalResult[] } | { error: EvalError };

/** Shows each result beside its field, until what this gives is disposed of, or the trial ends by itself. */
export async function tryExpressions(
  editor: vscode.TextEditor,
  given: unknown,
): Promise<vscode.Disposable | undefined> {
  const { sample } = readArguments(given, members({ sample: text }));
  const { document } = editor;
  const struct = structAtCursor(editor);
  if (!struct) return undefined;
  const start = await struct.query((now, context) =>
    expressionKeys(context, now).length > 0
      ? { content: starterSample(context, now), span: now.span }
      : undefined,
  );
  if (!start) return void tellQuietly(`${struct.name} has no tagexpr or vd expressions.`);
  if (sample !== undefined) return showOnce(await evaluate(struct, sample));

  const data = await vscode.workspace.openTextDocument({
    language: 'json',
    content: start.content,
  });
  // Below and not beside, as the results stand at the ends of long lines.
  await vscode.commands.executeCommand('workbench.action.newGroupBelow');
  await vscode.window.showTextDocument(data);
  editor.revealRange(
    rangeOf(document, start.span),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
  tellQuietly('Edit the sample to see the results change. Close it to end.');
  return showLive(struct, data);
}

async function evaluate(struct: FollowedStruct, sample: string): Promise<Outcome> {
  return (
    (await struct.query((now, context) => resultsOn(context, now, sample))) ?? { verdicts: [] }
  );
}

/** The results of a given sample stay until the next edit. */
function showOnce(outcome: Outcome): vscode.Disposable | undefined {
  if ('error' in outcome) return void warn(`The sample cannot be used. ${outcome.error.message}`);
  const marks = verdictMarks();
  marks.show(outcome.verdicts);
  const trial = vscode.Disposable.from(
    marks,
    soonAfterChanges(() => void trial.dispose()),
  );
  return trial;
}

function showLive(struct: FollowedStruct, data: vscode.TextDocument): vscode.Disposable {
  const marks = verdictMarks();
  const problems = vscode.languages.createDiagnosticCollection('Go Struct Tags sample');
  let latest = 0;

  async function update(): Promise<void> {
    const run = ++latest;
    const outcome = await evaluate(struct, data.getText());
    if (run !== latest) return;
    marks.show('error' in outcome ? [] : outcome.verdicts);
    problems.set(data.uri, 'error' in outcome ? [diagnosticOf(outcome.error, data)] : []);
  }

  const updateSoon = (): void => void update().catch((error) => log.error(error));
  const showsData = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === data.uri.toString();
  const trial: vscode.Disposable = vscode.Disposable.from(
    marks,
    problems,
    { dispose: () => void latest++ },
    soonAfterChanges(() => updateSoon()),
    vscode.workspace.onDidChangeTextDocument(({ document }) => document === data && updateSoon()),
    vscode.window.tabGroups.onDidChangeTabs(() => {
      if (!vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(showsData))) trial.dispose();
    }),
  );
  updateSoon();
  return trial;
}

function diagnosticOf(
  { message, line = 1, column = 1 }: EvalError,
  data: vscode.TextDocument,
): vscode.Diagnostic {
  const position = new vscode.Position(line - 1, column - 1);
  return new vscode.Diagnostic(
    data.getWordRangeAtPosition(position) ?? new vscode.Range(position, position),
    message,
  );
}
