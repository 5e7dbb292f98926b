import type { Readable } from 'node:stream';
import {
  AbstractMessageReader,
  Disposable,
  ExitNotification,
  type DataCallback,
  type Message,
} from 'vscode-languageserver/node';
import { isObject } from '../config/validate';

const header = /Content-Length: *(\d{1,9})\r\n(?:[\w-]+:[^\r\n]*\r\n)*\r\n/i;

/** So much is kept of bytes that hold no header, in case they end in the start of one. */
const maxHeaderLength = 1024;

/**
 * Cuts a stream into messages. The library's reader never finds its place again after a message with
 * a wrong length or none; this one passes over everything up to the next header.
 */
export class RecoveringReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Known once the header has been read. */
  private bodyLength: number | undefined;

  constructor(private readonly input: Readable) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    this.input.on('data', (chunk: Buffer) => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      for (let body; (body = this.nextBody());) this.parse(body, deliver);
    });
    // The client has gone. As a message, the exit takes its turn after those that came before.
    const exit = { jsonrpc: '2.0', method: ExitNotification.method };
    this.input.on('end', () => deliver(exit)).on('error', () => deliver(exit));
    return Disposable.create(() => this.input.destroy());
  }

  private nextBody(): Buffer | undefined {
    if (this.bodyLength === undefined) {
      const found = header.exec(this.bytes().toString('latin1'));
      this.take(found ? found.index + found[0].length : Math.max(0, this.size - maxHeaderLength));
      if (!found) return undefined;
      this.bodyLength = Number(found[1]);
    }
    if (this.size < this.bodyLength) return undefined;
    const body = this.take(this.bodyLength);
    this.bodyLength = undefined;
    return body;
  }

  private parse(body: Buffer, deliver: DataCallback): void {
    try {
      const message: unknown = JSON.parse(body.toString());
      if (!isObject(message)) throw new Error('It is not an object');
      deliver(message as unknown as Message);
    } catch (error) {
      // A length that is too great has swallowed the start of the next message, so search these too.
      this.chunks.unshift(body);
      this.size += body.length;
      this.fireError(error);
    }
  }

  private bytes(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0]!;
  }

  private take(length: number): Buffer {
    const bytes = this.bytes();
    this.chunks = [bytes.subarray(length)];
    this.size -= length;
    return bytes.subarray(0, length);
  }
}
