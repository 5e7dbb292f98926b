import { counted } from '../text/messages';
import { clearStatus, isTerminal, showStatus, warn } from './terminal';

export interface Progress {
  /** Counts one more file as done. */
  readonly advance: () => Promise<void>;
  readonly finish: () => void;
}

/** In milliseconds. */
const beforeProgress = 300;
const betweenUpdates = 50;
const longRun = 2000;

/** Shows on a terminal how far a run over `total` files has come, once it has lasted a while. */
export function trackProgress(total: number): Progress {
  const start = Date.now();
  let updated = start;
  let done = 0;
  return {
    async advance() {
      done++;
      const now = Date.now();
      if (now - updated < betweenUpdates) return;
      updated = now;
      if (now - start > beforeProgress) {
        showStatus(`${Math.floor((100 * done) / total)}% of ${counted(total, 'file')}`);
      }
      // The run is synchronous; this lets a waiting Ctrl+C through.
      await new Promise(setImmediate);
    },
    finish: clearStatus,
  };
}

/** Ends a run over several files with one line: on a terminal, and in the log of a long run. */
export function summarize(files: number, line: string): void {
  if (files > 1 && (isTerminal('stderr') || process.uptime() * 1000 > longRun)) warn(line);
}
