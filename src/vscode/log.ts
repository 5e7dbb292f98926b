import * as vscode from 'vscode';
import type { Logger } from '../service/host';
import { causeOf } from '../text/messages';
import { once } from '../util/once';
import { warn } from './prompt/messages';

/** It appears among the output channels once it has something to say. */
const channel = once(() => vscode.window.createOutputChannel('Go Struct Tags', { log: true }));

/** Work on every keystroke would hit the same bug again and again. */
const told = new Set<string>();

export const log: Logger = {
  info: (message) => channel().info(message),
  error(error) {
    channel().error(error instanceof Error ? error : String(error));
    const cause = causeOf(error);
    if (told.has(cause)) return;
    told.add(cause);
    warn(`Go Struct Tags ran into a bug: ${cause}`, { 'Show Log': () => channel().show() });
  },
};
