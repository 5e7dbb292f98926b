import * as vscode from 'vscode';
import { folderOf, onDidChangeFolder } from '../workspace/siblings';

/** Long enough to pass over a burst of keystrokes, and too short to be felt. */
const pause = 100;

/** Calls `listener` shortly after Go text changes, saved or not, with a test for the files that it may affect. */
export function onDidChangePackage(
  listener: (affects: (file: vscode.Uri) => boolean) => void,
): vscode.Disposable {
  let folders = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const note = (folder: vscode.Uri): void => {
    folders.add(folder.toString());
    timer ??= setTimeout(() => {
      const changed = folders;
      [folders, timer] = [new Set(), undefined];
      listener((file) => changed.has(folderOf(file).toString()));
    }, pause);
  };
  return vscode.Disposable.from(
    onDidChangeFolder(note),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId === 'go') note(folderOf(document.uri));
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
