// All extensions share one thread, so long work is done in slices.
import type * as vscode from 'vscode';
import { tagOf } from '../../context';
import { structsOf, withNested } from '../../go/structs';
import type { Steps } from '../../util/steps';
import { fileOf } from './documents';

/** In milliseconds. Two or three pieces of work may take their turns back to back. */
const maxSliceLength = 5;

/** In Node, timers that keep falling due shut out the editor's messages. A browser has only timers. */
export const pause = (): Promise<void> =>
  new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));

/** Takes the steps with pauses between them. Undefined if the work was cancelled in a pause. */
export async function inSlices<T>(
  steps: Steps<T>,
  isCancelled: () => boolean,
): Promise<T | undefined> {
  let sliceEnd = performance.now() + maxSliceLength;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await pause();
    if (isCancelled()) return undefined;
    sliceEnd = performance.now() + maxSliceLength;
  }
}

/**
 * Works in slices, and starts again whenever the document changes meanwhile. So the result is for
 * the text as it is now: await nothing else before using its offsets.
 */
export async function onLatest<T>(document: vscode.TextDocument, work: () => Steps<T>): Promise<T> {
  for (;;) {
    const { version } = document;
    const isCancelled = (): boolean => document.version !== version;
    const result = await inSlices(work(), isCancelled);
    if (!isCancelled()) return result as T;
  }
}

/** Reads all structs and tags, after which whatever looks at the whole file is quick. */
export function* readStructs(document: vscode.TextDocument): Steps<void> {
  for (const declaration of fileOf(document).declarations) {
    if (!declaration.holdsStruct) continue;
    for (const { fields } of structsOf(declaration).flatMap(withNested)) fields.forEach(tagOf);
    yield;
  }
}
