// When a document is checked, and what is remembered of it meanwhile.
import * as vscode from 'vscode';
import type { Finding } from '../../checks/check';
import { findingsByDeclaration } from '../../checks/findings';
import { noteRenames, type Renames } from '../../checks/renames';
import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import type { UserError } from '../../util/errors';
import type { Steps } from '../../util/steps';
import { warn } from '../messages';
import { onDidChangeConfig } from '../workspace/configuration';
import { querySteps } from '../workspace/context';
import { refusalOf } from '../workspace/documents';
import { onDidChangeFiles } from '../workspace/workspaces';
import { createPublisher, type DiagnosticPublisher } from './publisher';

/** In milliseconds. */
const afterTyping = 150;
const afterNeighbour = 500;

interface Watched {
  readonly document: vscode.TextDocument;
  readonly publisher: DiagnosticPublisher;
  readonly renames: Renames;
  /** The version that was checked last. */
  file?: GoFile;
  /** Counts the checks that were asked for, so that a cancelled one stops. */
  round: number;
  timer?: ReturnType<typeof setTimeout>;
  refused?: true;
}

/** The Go documents that are open in a tab, by URI. */
const watched = new Map<string, Watched>();

const watchedAt = (uri: vscode.Uri): Watched | undefined => watched.get(uri.toString());

/** Not an old version from git, nor any other text that cannot be changed. */
export function isCheckable({ languageId, uri: { scheme } }: vscode.TextDocument): boolean {
  const isOwn = scheme === 'file' || scheme === 'untitled';
  return (
    languageId === 'go' && (isOwn || vscode.workspace.fs.isWritableFileSystem(scheme) === true)
  );
}

/** The fields that were renamed since the document was opened, up to its version `now`. */
export function renamesIn(document: vscode.TextDocument, now: GoFile): Renames {
  const entry = watchedAt(document.uri);
  if (!entry) return new Map();
  if (entry.file) noteRenames(entry.renames, entry.file, now);
  entry.file = now;
  return entry.renames;
}

export function watchDocuments(): vscode.Disposable[] {
  const collection = vscode.languages.createDiagnosticCollection('go-struct-tags');
  const sync = (): void => syncWithTabs(collection);
  sync();
  return [
    collection,
    // A document closes long after its tab does, and other extensions open many that nobody sees.
    vscode.window.tabGroups.onDidChangeTabs(sync),
    vscode.workspace.onDidOpenTextDocument(sync),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => forget(uri.toString())),
    vscode.workspace.onDidChangeTextDocument((event) => {
      const { document, contentChanges } = event;
      if (document.languageId !== 'go' || contentChanges.length === 0) return;
      const entry = watchedAt(document.uri);
      entry?.publisher.noteChange(event);
      if (entry) checkSoon(entry, afterTyping);
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
      watchedAt(textEditor.document.uri)?.publisher.noteCursor(),
    ),
    vscode.window.onDidChangeActiveTextEditor(() => {
      for (const { publisher } of watched.values()) publisher.noteCursor();
    }),
    vscode.workspace.onWillSaveTextDocument(({ document, reason }) => {
      // A delayed auto-save comes in mid-word.
      if (reason !== vscode.TextDocumentSaveReason.AfterDelay)
        watchedAt(document.uri)?.publisher.showSuppressed();
    }),
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris) watchedAt(uri)?.publisher.noteOthers();
    }),
    onDidChangeFiles(() => {
      for (const entry of watched.values()) if (!entry.timer) checkSoon(entry, afterNeighbour);
    }),
    onDidChangeConfig(() => watched.forEach((entry) => checkSoon(entry, 0))),
    new vscode.Disposable(() => [...watched.keys()].forEach(forget)),
  ];
}

function syncWithTabs(collection: vscode.DiagnosticCollection): void {
  const inTabs = new Set(
    vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .flatMap(({ input }) => (input instanceof vscode.TabInputText ? input.uri.toString() : [])),
  );
  for (const id of watched.keys()) if (!inTabs.has(id)) forget(id);
  for (const document of vscode.workspace.textDocuments) {
    const id = document.uri.toString();
    if (!inTabs.has(id) || watched.has(id) || !isCheckable(document)) continue;
    const entry = {
      document,
      publisher: createPublisher(document, collection),
      renames: new Map(),
      round: 0,
    };
    watched.set(id, entry);
    checkSoon(entry, 0);
  }
}

function forget(id: string): void {
  const entry = watched.get(id);
  if (!entry) return;
  watched.delete(id);
  clearTimeout(entry.timer);
  entry.round++;
  entry.publisher.clear();
}

function checkSoon(entry: Watched, delay: number): void {
  const round = ++entry.round;
  clearTimeout(entry.timer);
  entry.timer = setTimeout(() => {
    entry.timer = undefined;
    const refusal = refusalOf(entry.document);
    if (refusal) refuse(entry, refusal);
    else void check(entry, () => entry.round !== round);
  }, delay);
}

/** Takes the declarations in slices, so that a large file never holds up the other extensions. */
async function check(entry: Watched, isCancelled: () => boolean): Promise<void> {
  const { document } = entry;
  const checked = await querySteps(
    document.uri,
    function* (context) {
      renamesIn(document, context.file);
      return {
        version: document.version,
        file: context.file,
        findings: yield* findingSteps(context),
      };
    },
    isCancelled,
  );
  if (checked) entry.publisher.show(checked);
}

function* findingSteps(context: Context): Steps<Finding[]> {
  const findings: Finding[] = [];
  for (const found of findingsByDeclaration(context)) {
    for (const finding of found) findings.push(finding);
    yield;
  }
  return findings;
}

/** A file past a limit is said to be so once. */
function refuse(entry: Watched, { line, message }: UserError): void {
  entry.publisher.clear();
  const name = vscode.workspace.asRelativePath(entry.document.uri);
  if (!entry.refused) warn(`Go Struct Tags leaves ${name} alone. Line ${line}: ${message}`);
  entry.refused = true;
}
