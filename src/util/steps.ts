/** Long work that yields wherever it may be paused, as the editor must do on a large file. */
export type Steps<T> = Generator<void, T, void>;

/** Takes all the steps at once. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
