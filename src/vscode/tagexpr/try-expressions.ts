import * as vscode from 'vscode';
import { members, text } from '../../config/schema';
import { describeStruct } from '../../navigation/describe';
import type { EvalError } from '../../tagexpr/struct/evaluate';
import { expressionKeys, resultsOn, type EvalResult } from '../../tagexpr/struct/results';
import { starterSample } from '../../tagexpr/struct/starter';
import { readArguments } from '../arguments';
import { soonAfterChanges } from '../inspect/changes';
import { follow, structAtCursor, type Follower } from '../inspect/struct';
import { tellQuietly, warn } from '../messages';
import { rangeOf } from '../ranges';
import { query } from '../workspace/context';
import { fileOf } from '../workspace/documents';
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
  const name = describeStruct(fileOf(document), struct);
  if ((await query(document.uri, (context) => expressionKeys(context, struct))).length === 0)
    return void tellQuietly(`${name} has no tagexpr or vd expressions.`);
  if (sample !== undefined)
    return showOnce(await query(document.uri, (context) => resultsOn(context, struct, sample)));

  const follower = follow(name, { document, struct });
  const data = await vscode.workspace.openTextDocument({
    language: 'json',
    content: await query(document.uri, (context) => starterSample(context, struct)),
  });
  // Below and not beside, as the results stand at the ends of long lines.
  await vscode.commands.executeCommand('workbench.action.newGroupBelow');
  await vscode.window.showTextDocument(data);
  editor.revealRange(
    rangeOf(document, struct.span),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
  tellQuietly('Edit the sample to see the results change. Close it to end.');
  return showLive(document, follower, data);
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

function showLive(
  source: vscode.TextDocument,
  follower: Follower,
  data: vscode.TextDocument,
): vscode.Disposable {
  const marks = verdictMarks();
  const problems = vscode.languages.createDiagnosticCollection('Go Struct Tags sample');
  let latest = 0;

  async function update(): Promise<void> {
    const run = ++latest;
    const outcome = await query<Outcome>(source.uri, (context) => {
      const struct = follower(source);
      return struct ? resultsOn(context, struct, data.getText()) : { verdicts: [] };
    });
    if (run !== latest) return;
    marks.show('error' in outcome ? [] : outcome.verdicts);
    problems.set(data.uri, 'error' in outcome ? [diagnosticOf(outcome.error, data)] : []);
  }

  const showsData = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === data.uri.toString();
  const trial: vscode.Disposable = vscode.Disposable.from(
    marks,
    problems,
    { dispose: () => void latest++ },
    soonAfterChanges(() => void update()),
    vscode.workspace.onDidChangeTextDocument(({ document }) => document === data && void update()),
    vscode.window.tabGroups.onDidChangeTabs(() => {
      if (!vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(showsData))) trial.dispose();
    }),
  );
  void update();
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
