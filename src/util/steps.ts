/** Long work that yields wherever it may be paused, as the editor must do on a large file. */
export type Steps<T> = Generator<void, T, void>;

/** Takes all the steps at once. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** In milliseconds. Two or three pieces of work may take their turns back to back. */
const maxSlice = 5;

/** In Node, timers that keep falling due shut out the editor's messages. A browser has only timers. */
export const pause = (): Promise<void> =>
  new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));

/**
 * Takes the steps with pauses between them, since all extensions of an editor share one thread.
 * Undefined if the work was cancelled in a pause.
 */
export async function inSlices<T>(
  steps: Steps<T>,
  isCancelled: () => boolean,
): Promise<T | undefined> {
  let sliceEnd = performance.now() + maxSlice;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await pause();
    if (isCancelled()) return undefined;
    sliceEnd = performance.now() + maxSlice;
  }
}
