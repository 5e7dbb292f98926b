import { fstatSync, writeSync } from 'node:fs';
import { causeOf, printable } from '../text/messages';
import { withoutCommands } from './workflow-commands';
import { UserError } from '../util/errors';

type Stream = 'stdin' | 'stdout' | 'stderr';

const descriptors = { stdin: 0, stdout: 1, stderr: 2 };
const terminals = new Map<Stream, boolean>();
const closed = new Set<Stream>();
let statusShown = false;

export function isTerminal(stream: Stream): boolean {
  if (!terminals.has(stream)) {
    // Node builds a stream when it is first named, which a pipe or a file need not wait for.
    const isDevice = fstatSync(descriptors[stream]).isCharacterDevice();
    terminals.set(stream, isDevice && process[stream].isTTY === true);
  }
  return terminals.get(stream)!;
}

/** Writes lines of a report to standard output. Pass users' text through `printable` first. */
export function print(text: string): void {
  printExactly(withoutCommands(text));
}

/** For text that its caller has made safe. */
export function printExactly(text: string): void {
  write('stdout', text);
}

/** Writes a document, such as Go source: exactly to a pipe or a file, harmlessly to a terminal. */
export function printDocument(text: string): void {
  printExactly(harmless(text));
}

/** Writes a table or a list that holds users' text, and may have many lines. */
export function printReport(text: string): void {
  print(harmless(text));
}

/** On a terminal, spells out the control characters other than tabs and line ends. */
export function harmless(text: string): string {
  return isTerminal('stdout') ? text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, printable) : text;
}

/** Writes our own text to standard error. */
export function printError(text: string): void {
  write('stderr', withoutCommands(text));
}

/** Writes one line to standard error, with its control characters spelt out. */
export function warn(line: string): void {
  printError(`${printable(line)}\n`);
}

/** Whether the reader of standard output has gone, as `head` does. Further output is dropped. */
export function outputClosed(): boolean {
  return closed.has('stdout');
}

const styles = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Colours text for standard output, if that is a terminal and NO_COLOR is not set. */
export function paint(style: keyof typeof styles, text: string): string {
  const wanted = isTerminal('stdout') && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return wanted ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;
}

/** Shows a line on the terminal until the next output replaces it. */
export function showStatus(line: string): void {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return;
  printError(line.slice(0, (process.stderr.columns || 80) - 1));
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

/** Synchronous, so that a slow reader holds the run back instead of filling memory. */
function write(stream: 'stdout' | 'stderr', text: string): void {
  if (text === '' || closed.has(stream)) return;
  clearStatus();
  // Only Node's own stream writes Unicode to a Windows console.
  if (isTerminal(stream)) return void process[stream].write(text);
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) {
      done += whenReady(() => writeSync(descriptors[stream], bytes, done));
    }
  } catch (error) {
    closed.add(stream);
    const { code = '' } = error as NodeJS.ErrnoException;
    if (stream === 'stderr' || ['EPIPE', 'EOF', 'ECONNRESET'].includes(code)) return;
    throw new UserError(`The output cannot be written: ${causeOf(error)}.`);
  }
}

/** Retries a read or a write on a pipe that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
