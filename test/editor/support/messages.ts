import * as vscode from 'vscode';
import { afterTest } from './index';

/** Collects the extension's messages until the end of the test. `answer` is the button to press. */
export function watchMessages(answer?: string) {
  const messages = { quiet: [], warnings: [], offers: [] };
  const lists = {
    setStatusBarMessage: messages.quiet,
    showWarningMessage: messages.warnings,
    showInformationMessage: messages.offers,
  };
  for (const [name, list] of Object.entries(lists)) {
    const original = vscode.window[name];
    afterTest(() => (vscode.window[name] = original));
    vscode.window[name] = async (message) => {
      list.push(message);
      return answer;
    };
  }
  return messages;
}
