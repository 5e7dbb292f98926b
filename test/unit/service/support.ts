import { afterEach, beforeEach, vi } from 'vitest';

/** Stops the clock in each test of the file, so that no test depends on the machine's speed. */
export function withStoppedClock() {
  beforeEach(() =>
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] }),
  );
  afterEach(() => vi.useRealTimers());
}

/** Lets that many milliseconds pass, and the work that falls due in them end. */
export async function wait(time = 2000) {
  await vi.advanceTimersByTimeAsync(time);
  await vi.dynamicImportSettled();
}

/** The archive of a module with one file, a.go, whose struct T has these fields from line 4 on. */
export const withFields = (...fields) =>
  `-- go.mod --\nmodule m\n-- a.go --\npackage p\n\ntype T struct {\n${fields.map((field) => `\t${field}\n`).join('')}}\n`;
