import { decode, encodingMessage } from '../../text/encoding';
import { Failure, UsageError } from '../failures';
import { readBytes, stdinName } from '../files/read';
import { isTerminal } from '../terminal';

/** The text of a JSON file, or of standard input for `-`. */
export function readJsonInput(path: string, advice: string): string {
  if (path === '-' && isTerminal('stdin')) throw new UsageError(advice);
  const bytes = readBytes(path);
  const decoded = decode(bytes);
  if (decoded.text !== undefined) return decoded.text;
  // PowerShell 5 writes UTF-16. Unlike a Go file, this one is never written back.
  if (decoded.encoding === 'UTF-16 LE') return bytes.toString('utf16le');
  if (decoded.encoding === 'UTF-16 BE' && bytes.length % 2 === 0)
    return bytes.swap16().toString('utf16le');
  throw new Failure(encodingMessage(decoded.encoding), `${nameOf(path)}:${decoded.line}`);
}

/** A fault in JSON that was read from `path`, with its place if it has one. */
export function failureIn(
  path: string,
  { message, line, column }: { message: string; line?: number; column?: number },
): Failure {
  const sentence = /[.?]$/.test(message) ? message : `${message}.`;
  return new Failure(
    sentence,
    line === undefined ? undefined : `${nameOf(path)}:${line}:${column}`,
  );
}

const nameOf = (path: string): string => (path === '-' ? stdinName : path);
