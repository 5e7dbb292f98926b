import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { limits } from '../../go/limits';
import { tooLarge } from '../../node/file-system';
import { decode, encodingMessage } from '../../text/encoding';
import { codeOf, explain } from '../../node/system-errors';
import { Failure } from '../failures';
import { whenReady } from '../terminal';

/** How messages name standard input. */
export const stdinName = '<stdin>';

/** The text of a UTF-8 file, or of standard input for `-`. A BOM stays. Throws a `Failure`. */
export function readText(path: string, name = path === '-' ? stdinName : path): string {
  const decoded = decode(readBytes(path, name));
  if (decoded.text !== undefined) return decoded.text;
  throw new Failure(encodingMessage(decoded.encoding), `${name}:${decoded.line}`);
}

/** The bytes of a file, or of standard input for `-`. Throws a `Failure`. */
export function readBytes(path: string, name = path === '-' ? stdinName : path): Buffer {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return readToEnd(descriptor);
  } catch (error) {
    throw new Failure(`The file cannot be read: ${explain(error)}.`, name);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Stops at the limit, since a pipe or a device may never end. */
function readToEnd(descriptor: number): Buffer {
  const expected = Math.min(fstatSync(descriptor).size, limits.fileSize);
  let buffer = Buffer.allocUnsafe(expected > 0 ? expected + 1 : 65_536);
  let length = 0;
  for (;;) {
    const count = readSome(descriptor, buffer.subarray(length));
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    if (length > limits.fileSize) throw tooLarge();
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}

function readSome(descriptor: number, into: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    // This is how a pipe ends on Windows.
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}
