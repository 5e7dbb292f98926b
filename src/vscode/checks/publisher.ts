import * as vscode from 'vscode';
import type { Finding } from '../../checks/check';
import type { GoFile } from '../../go/file';
import { structsAround } from '../../navigation/around';
import { lineEnd, lineStart } from '../../text/lines';
import { overlaps, touches, type Span } from '../../text/span';
import { diagnosticOf } from './diagnostic';
import { faultsShownByOthers, isShown } from './gopls';

interface Checked {
  readonly version: number;
  readonly file: GoFile;
  readonly findings: readonly Finding[];
}

/** Decides which of a document's findings are on show. The old ones stay until new ones replace them. */
export interface DiagnosticPublisher {
  show(checked: Checked): void;
  noteChange(event: vscode.TextDocumentChangeEvent): void;
  noteCursor(): void;
  /** Some extension's diagnostics for the document have changed. */
  noteOthers(): void;
  showSuppressed(): void;
  clear(): void;
}

/** The editor shows no more for one file. */
const maxShown = 1000;

export function createPublisher(
  document: vscode.TextDocument,
  collection: vscode.DiagnosticCollection,
): DiagnosticPublisher {
  let checked: Checked | undefined;
  /** Where the last character was typed. */
  let typedAt: number | undefined;
  /** The messages on show in the line being typed, which sparing it must not take away. */
  let alreadyShown = new Set<string>();
  let others = new Set<string>();

  function publish(): void {
    if (checked?.version !== document.version) return;
    const typed =
      typedAt === undefined ? undefined : tagBeingTyped(document, checked.file, typedAt);
    if (!typed) typedAt = undefined;
    const line = typed && lineOf(checked.file.text, typed.start);
    const isSuppressed = ({ span, message }: Finding): boolean =>
      line !== undefined && overlaps(span, line) && !alreadyShown.has(message);
    others = faultsShownByOthers(document.uri);
    const diagnostics = bySeverity(checked.findings)
      .slice(0, maxShown)
      .filter((finding) => !isSuppressed(finding))
      .map((finding) => diagnosticOf(document, finding));
    collection.set(
      document.uri,
      diagnostics.filter((each) => !isShown(each, others)),
    );
  }

  function showSuppressed(): void {
    if (typedAt === undefined) return;
    typedAt = undefined;
    publish();
  }

  return {
    show(now) {
      checked = now;
      publish();
    },
    noteChange({ contentChanges: [change, another], reason }) {
      const isTyping = change && !another && reason === undefined && !change.text.includes('\n');
      typedAt = isTyping ? change.rangeOffset + change.text.length : undefined;
      const onLine = collection
        .get(document.uri)
        ?.filter(({ range }) => range.start.line === change?.range.start.line);
      alreadyShown = new Set(onLine?.map(({ message }) => message));
    },
    noteCursor() {
      if (typedAt === undefined || checked?.version !== document.version) return;
      if (!tagBeingTyped(document, checked.file, typedAt)) showSuppressed();
    },
    noteOthers() {
      const now = faultsShownByOthers(document.uri);
      if (now.size !== others.size || [...now].some((fault) => !others.has(fault))) publish();
    },
    showSuppressed,
    clear() {
      checked = undefined;
      collection.delete(document.uri);
    },
  };
}

function bySeverity(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length <= maxShown) return findings;
  const isHint = ({ severity }: Finding): boolean => severity === 'hint';
  return [...findings.filter((each) => !isHint(each)), ...findings.filter(isHint)];
}

function lineOf(text: string, offset: number): Span {
  return { start: lineStart(text, offset), end: lineEnd(text, offset) };
}

/** The inside of the tag that was typed in last, for as long as the cursor stays there. */
function tagBeingTyped(
  document: vscode.TextDocument,
  file: GoFile,
  typedAt: number,
): Span | undefined {
  const editor = vscode.window.activeTextEditor;
  const tag = structsAround(file, typedAt)[0]?.field?.tag;
  if (editor?.document !== document || !tag) return undefined;
  const closed = tag.text.length > 1 && tag.text.endsWith(tag.text[0]!);
  const inside = { start: tag.start + 1, end: closed ? tag.end - 1 : tag.end };
  const cursor = document.offsetAt(editor.selection.active);
  return touches(inside, typedAt) && touches(inside, cursor) ? inside : undefined;
}
