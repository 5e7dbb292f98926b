// The commands on whole folders. They read files without opening them, which would wake every
// other extension, and they only plan their edits: the editor shows a preview first.
import type { Fixed } from '../checks/fixing/apply';
import { fixAll } from '../checks/fixing/fix-all';
import type { Context } from '../context';
import { notesOnStored } from '../operations/name-changes';
import { runOperations } from '../operations/run';
import { selectAll } from '../operations/selection';
import { surveyOf, type Survey } from '../operations/survey';
import { joinEdits } from '../text/edits';
import { counted } from '../text/messages';
import { textOf } from '../text/span';
import { UserError } from '../util/errors';
import { runsOf } from '../util/lists';
import { pause } from '../util/steps';
import { untilLoaded } from '../workspace/loading';
import { readArguments } from './arguments';
import { actions, planAction, type ActionName } from './editing/actions';
import { editArguments } from './editing/arguments';
import type { Progress } from './host';
import { noteOnFile, placeNotes, rangesIn, type PlacedNote, type Range } from './locations';
import type { Service } from './service';

/** The edits to one file, which refer to its text as it is now. */
export interface FileEdits {
  readonly path: string;
  /** One for each line, since a preview lets the user untick them one by one. */
  readonly edits: readonly {
    readonly range: Range;
    readonly text: string;
    readonly isOnlySpacing: boolean;
  }[];
}

/** Prompts draw their choices from this many fields, so that they open at once in any tree. */
const surveySize = 5000;

/** Publishes the findings of every Go file. False if there are none, or the user cancels. */
export async function checkFolders(service: Service, roots: readonly string[]): Promise<boolean> {
  const { prompt } = service.host;
  return prompt.withProgress('Checking struct tags', async (progress) => {
    const paths = await goFilesIn(service, roots);
    let problems = 0;
    const notes = await forEachFile(paths, progress, async (path) => {
      const diagnostics = await service.checker.checkAndKeep(path);
      problems += diagnostics.filter(
        ({ severity }) => severity === 'error' || severity === 'warning',
      ).length;
    });
    if (progress.isCancelled()) return false;
    if (notes.length > 0) prompt.showNotes(notes);
    const found = problems === 0 ? 'No tag problems' : counted(problems, 'tag problem');
    prompt.tell(`Checked ${counted(paths.length, 'Go file')}. ${found}.`);
    return problems > 0;
  });
}

/** The safe fixes. Empty if there are none, or the user cancels. */
export function planFixAllInFolders(
  service: Service,
  roots: readonly string[],
): Promise<FileEdits[]> {
  return service.host.prompt.withProgress('Fix All Tag Problems', async (progress) => {
    const paths = await goFilesIn(service, roots);
    return planEdits(service, paths, progress, fixAll, 'No tag problem here has a safe fix.');
  });
}

/** Asks what the action needs to know. Empty if it would change nothing, or the user backs out. */
export async function planActionInFolders(
  service: Service,
  name: ActionName,
  roots: readonly string[],
  given?: unknown,
): Promise<FileEdits[]> {
  const { prompt } = service.host;
  const action = actions[name];
  const args = readArguments(given, editArguments);
  const found = await prompt.withProgress(
    `${action.title}: looking for Go files`,
    async (progress) => {
      const paths = await goFilesIn(service, roots);
      const survey = await surveyIn(service, paths, progress);
      return progress.isCancelled() ? undefined : { paths, survey };
    },
  );
  if (!found) return [];
  const { paths, survey } = found;
  const { options } = await service.configFor(paths[0] ?? `${roots[0]}/any.go`);
  const operations = await planAction(name, {
    args,
    options,
    prompt,
    survey: (read) => untilLoaded(() => read(survey)),
  });
  if (!operations) return [];
  const included = new Set(paths);
  const moduleFolders = await untilLoaded(() => service.workspace.moduleFoldersOf(paths));
  const run = { includes: (path: string) => included.has(path), moduleFolders };
  const edit = (context: Context): Fixed => {
    const { edits, notes, nameChanges } = runOperations(
      context,
      operations,
      selectAll(context.file),
      run,
    );
    return { edits, notes: [...notesOnStored(nameChanges), ...notes] };
  };
  return prompt.withProgress(action.title, (progress) =>
    planEdits(service, paths, progress, edit, action.unchanged),
  );
}

async function goFilesIn(service: Service, roots: readonly string[]): Promise<string[]> {
  const paths = new Set<string>();
  for (const root of roots) {
    // What is checked or edited must not rest on a file watcher.
    service.noteChange(root, 'replaced');
    const { files, unreadable } = await service.workspace.treeAt(root);
    for (const { path } of files) paths.add(path);
    for (const { folder, problem } of unreadable)
      service.host.prompt.warn(`Skipped ${service.nameOf(folder)}: ${problem}.`);
  }
  return [...paths];
}

async function surveyIn(
  service: Service,
  paths: readonly string[],
  progress: Progress,
): Promise<Survey> {
  let survey: Survey = [];
  for (const path of paths) {
    if (survey.length >= surveySize || progress.isCancelled()) break;
    // A file that cannot be read is reported when its turn comes to be edited.
    const fields = await service.ask(path, (context) =>
      isEditable(service, context) ? surveyOf(context, selectAll(context.file)) : [],
    );
    survey = survey.concat(fields ?? []);
  }
  return survey;
}

async function planEdits(
  service: Service,
  paths: readonly string[],
  progress: Progress,
  edit: (context: Context) => Fixed,
  unchanged: string,
): Promise<FileEdits[]> {
  const { prompt } = service.host;
  const changed: (FileEdits & { readonly before: string })[] = [];
  const skipped: PlacedNote[][] = [];
  const failed = await forEachFile(paths, progress, async (path) => {
    const result = await service.query(path, (context) =>
      isEditable(service, context) ? { text: context.file.text, ...edit(context) } : undefined,
    );
    if (!result) return;
    const { text, edits, notes } = result;
    if (edits.length > 0) changed.push({ path, before: text, edits: onePerLine(text, edits) });
    skipped.push(placeNotes(path, text, notes));
  });
  if (progress.isCancelled()) return [];

  const notes = [...failed, ...skipped.flat()];
  const files = changed.flatMap(({ path, before, edits }) => {
    const isOpen = service.versionOf(path) !== undefined;
    if (!isOpen || service.fileOf(path).text === before.replace(/^\uFEFF/, ''))
      return { path, edits };
    notes.push(noteOnFile(path, 'Skipped this file: it was edited meanwhile.'));
    return [];
  });
  if (notes.length > 0) prompt.showNotes(notes);
  if (files.length === 0) prompt.tell(notes.length > 0 ? 'Nothing was changed.' : unchanged);
  return files;
}

/** Gives a note for each file that could not be read. */
async function forEachFile(
  paths: readonly string[],
  progress: Progress,
  work: (path: string) => Promise<void>,
): Promise<PlacedNote[]> {
  const notes: PlacedNote[] = [];
  for (const [index, path] of paths.entries()) {
    // A turn for the editor, in which it may pass on a click on Cancel.
    await pause();
    if (progress.isCancelled()) break;
    progress.report(index + 1, paths.length);
    try {
      await work(path);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      notes.push(noteOnFile(path, error.message, error.line));
    }
  }
  return notes;
}

function isEditable(service: Service, context: Context): boolean {
  return !context.file.generated && service.isUsersCode(context);
}

function onePerLine(text: string, edits: Fixed['edits']): FileEdits['edits'] {
  const rangeOf = rangesIn(text);
  const squeezed = (code: string): string => code.replace(/ /g, '');
  return runsOf(edits, (a, b) => !text.slice(a.end, b.start).includes('\n')).map((line) => {
    const edit = joinEdits(text, line);
    const isOnlySpacing = squeezed(textOf(text, edit)) === squeezed(edit.text);
    return { range: rangeOf(edit), text: edit.text, isOnlySpacing };
  });
}
