import { Failure, UsageError } from '../failures';
import { readText, stdinName } from '../files/read';
import { isTerminal } from '../terminal';

/** The text of a JSON file, or of standard input for `-`. */
export function readJsonInput(path: string, advice: string): string {
  if (path === '-' && isTerminal('stdin')) throw new UsageError(advice);
  return readText(path);
}

/** A fault in JSON that was read from `path`, with its place if it has one. */
export function failureIn(
  path: string,
  { message, line, column }: { message: string; line?: number; column?: number },
): Failure {
  const sentence = /[.?]$/.test(message) ? message : `${message}.`;
  return new Failure(
    sentence,
    line === undefined ? undefined : `${path === '-' ? stdinName : path}:${line}:${column}`,
  );
}
