import * as vscode from 'vscode';
import { FollowedStruct } from '../../service/inspect/follow';
import { onDidChangeAnything, placeOf } from '../services';

/** Long enough to pass over a burst of keystrokes, and too short to be felt. */
const pause = 100;

/** Tells the user if there is none. */
export function structAtCursor({
  document,
  selection,
}: vscode.TextEditor): FollowedStruct | undefined {
  const { service, path } = placeOf(document.uri);
  return FollowedStruct.at(service, path, document.offsetAt(selection.start));
}

/** Calls `listener` shortly after anything changes that a view of a struct may rest on. */
export function soonAfterChanges(listener: () => void): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return vscode.Disposable.from(
    onDidChangeAnything(() => {
      timer ??= setTimeout(() => {
        timer = undefined;
        listener();
      }, pause);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
