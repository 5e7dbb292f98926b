import * as vscode from 'vscode';

/** Keeps users' text from being read as a link in a notification, or as an icon in a label. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(').replaceAll('$(', '$\u200b(');
}

/** For what needs no answer and should interrupt nobody. */
export function tellQuietly(message: string): void {
  vscode.window.setStatusBarMessage(`$(info) ${plain(message)}`, 8000);
}

/** Shows a warning without waiting for it. Each action is a button. */
export function warn(message: string, actions: Readonly<Record<string, () => unknown>> = {}): void {
  void vscode.window
    .showWarningMessage(plain(message), ...Object.keys(actions))
    .then((chosen) => chosen && actions[chosen]?.());
}
