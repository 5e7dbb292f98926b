import * as vscode from 'vscode';
import type { Operation } from '../../operations/draft';
import { runOperations } from '../../operations/run';
import { selectAll } from '../../operations/selection';
import { surveyOf, type Survey } from '../../operations/survey';
import { joinEdits, type TextEdit } from '../../text/edits';
import { UserError } from '../../util/errors';
import { runsOf } from '../../util/lists';
import { readArguments } from '../arguments';
import { tellQuietly } from '../messages';
import { positionsIn, textEditsOf } from '../ranges';
import { registerCommand } from '../register-command';
import { configOf } from '../workspace/configuration';
import { untilLoaded } from '../../workspace/loading';
import { query } from '../workspace/context';
import { openDocument } from '../workspace/documents';
import { uriOf } from '../workspace/file-system';
import { noteChange, placeOf } from '../workspace/workspaces';
import { actions, type Action } from './actions';
import { editArguments } from './arguments';
import { placeNotes, showNotes, type PlacedNote } from './report';

const folderActions = ['sortAndAlignTags', 'addTags', 'removeTags', 'changeCase'] as const;

/** Prompts draw their choices from this many fields, so that they open at once in any tree. */
const surveySize = 5000;

export function registerFolderCommands(): vscode.Disposable[] {
  const workspace = (): vscode.Uri[] =>
    vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
  return folderActions.flatMap((name) => [
    registerCommand(`${name}InWorkspace`, (given) =>
      runInFolders(actions[name], workspace(), given),
    ),
    // The Explorer passes the clicked folder, then all the selected ones.
    registerCommand(`${name}InFolder`, (folder, more) => {
      if (!(folder instanceof vscode.Uri))
        return tellQuietly('Right-click a folder in the Explorer.');
      return Array.isArray(more)
        ? runInFolders(actions[name], more as vscode.Uri[])
        : runInFolders(actions[name], [folder], more);
    }),
  ]);
}

async function runInFolders(
  action: Action,
  roots: readonly vscode.Uri[],
  given?: unknown,
): Promise<void> {
  const args = readArguments(given, editArguments);
  if (!roots[0]) return tellQuietly('Open a folder first.');
  // An edit must not rely on a file watcher.
  for (const root of roots) noteChange(root, 'replaced');
  const found = await withProgress(`${action.title}: looking for Go files`, (_, token) =>
    findFiles(roots, token),
  );
  if (!found) return;
  const { options } = await configOf(found.uris[0] ?? roots[0]);
  const operations = await action.plan({
    args,
    options,
    survey: (read) => untilLoaded(() => read(found.survey)),
  });
  const changes =
    operations &&
    (await withProgress(action.title, (progress, token) =>
      changesIn(found.uris, operations, progress, token),
    ));
  if (changes) await preview(changes, action);
}

type Progress = vscode.Progress<{ message: string; increment: number }>;

/** Undefined if the user cancels. */
function withProgress<T>(
  title: string,
  work: (progress: Progress, token: vscode.CancellationToken) => Promise<T>,
): Thenable<T | undefined> {
  return vscode.window.withProgress(
    { title, location: vscode.ProgressLocation.Notification, cancellable: true },
    async (progress, token) => {
      const result = await work(progress, token);
      return token.isCancellationRequested ? undefined : result;
    },
  );
}

async function goFilesIn(root: vscode.Uri): Promise<vscode.Uri[]> {
  const { workspace, path } = placeOf(root);
  return (await workspace.treeAt(path)).files.map((file) => uriOf(file.path, root));
}

async function findFiles(
  roots: readonly vscode.Uri[],
  token: vscode.CancellationToken,
): Promise<{ uris: vscode.Uri[]; survey: Survey }> {
  const all = (await Promise.all(roots.map(goFilesIn))).flat();
  const uris = [...new Map(all.map((uri) => [uri.toString(), uri])).values()];
  let survey: Survey = [];
  for (const uri of uris) {
    if (survey.length >= surveySize || token.isCancellationRequested) break;
    try {
      survey = survey.concat(
        await query(uri, (context) =>
          context.file.generated ? [] : surveyOf(context, selectAll(context.file)),
        ),
      );
    } catch (error) {
      // A file that cannot be read is reported when its turn comes.
      if (!(error instanceof UserError)) throw error;
    }
  }
  return { uris, survey };
}

interface Changes {
  readonly files: {
    readonly uri: vscode.Uri;
    readonly edits: vscode.TextEdit[];
    readonly isCurrent: () => boolean;
  }[];
  readonly notes: PlacedNote[];
}

async function changesIn(
  uris: readonly vscode.Uri[],
  operations: readonly Operation[],
  progress: Progress,
  token: vscode.CancellationToken,
): Promise<Changes> {
  const changes: Changes = { files: [], notes: [] };
  const paths = new Set(uris.map((uri) => placeOf(uri).path));
  const run = { includes: (path: string) => paths.has(path) };
  for (const [index, uri] of uris.entries()) {
    if (token.isCancellationRequested) break;
    progress.report({
      message: `${index + 1} of ${uris.length} files`,
      increment: 100 / uris.length,
    });
    try {
      const result = await query(uri, (context) => {
        const { file } = context;
        return file.generated
          ? undefined
          : { file, ...runOperations(context, operations, selectAll(file), run) };
      });
      if (!result) continue;
      const { file, edits, notes } = result;
      const positions = positionsIn(file.text);
      const isCurrent = (): boolean => {
        const document = openDocument(uri);
        return !document || document.getText() === file.text.replace(/^\uFEFF/, '');
      };
      if (edits.length > 0)
        changes.files.push({
          uri,
          edits: textEditsOf(positions, onePerLine(file.text, edits)),
          isCurrent,
        });
      for (const note of placeNotes(uri, positions, notes)) changes.notes.push(note);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      changes.notes.push({ uri, position: new vscode.Position(0, 0), message: error.message });
    }
  }
  return changes;
}

/** The preview has a row and a tick for each edit, and half of a line's edits would make no sense. */
function onePerLine(text: string, edits: readonly TextEdit[]): TextEdit[] {
  return runsOf(edits, (a, b) => !text.slice(a.end, b.start).includes('\n')).map((line) =>
    joinEdits(text, line),
  );
}

async function preview({ files, notes }: Changes, { title, unchanged }: Action): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  for (const { uri, edits, isCurrent } of files) {
    if (isCurrent())
      edit.set(
        uri,
        edits.map((each): [vscode.TextEdit, vscode.WorkspaceEditEntryMetadata] => [
          each,
          { label: title, needsConfirmation: false },
        ]),
      );
    else
      notes.push({
        uri,
        position: new vscode.Position(0, 0),
        message: 'Skipped this file: it was edited meanwhile.',
      });
  }
  showNotes(notes);
  const last = edit.entries().at(-1);
  if (!last) return tellQuietly(notes.length > 0 ? 'Nothing was changed.' : unchanged);
  // Only an edit that needs confirmation opens the preview, and there it starts unticked. So an
  // empty one, out of the way at the end of the last file, asks for all the others.
  edit.insert(last[0], new vscode.Position(2 ** 30, 0), '', {
    label: title,
    needsConfirmation: true,
  });
  await vscode.workspace.applyEdit(edit, { isRefactoring: true });
}
