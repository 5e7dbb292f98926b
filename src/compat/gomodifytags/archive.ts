import { goQuote } from '../../tag/go-quote';
import { GomodifytagsError } from './flags';

/**
 * Reads the unsaved files that an editor sends for `-modified`. Each is a line with its name, a line
 * with its size in bytes, and its contents. `clean` normalises a name. Throws a `Refusal`.
 */
export function readArchive(
  bytes: Uint8Array,
  clean: (path: string) => string,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const decoder = new TextDecoder();
  const refusal = (cause: string): GomodifytagsError =>
    new GomodifytagsError(`failed to parse -modified archive: ${cause}`);
  let at = 0;
  const nextLine = (): string | undefined => {
    const end = bytes.indexOf(0x0a, at);
    return end < 0 ? undefined : decoder.decode(bytes.subarray(at, (at = end + 1))).trim();
  };

  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    const name = clean(line);
    const written = nextLine();
    if (written === undefined) throw refusal(`reading size of archive file ${name}: EOF`);
    const size = /^\d+$/.test(written) ? Number(written) : undefined;
    if (size === undefined || size >= 2 ** 32) {
      const fault = size === undefined ? 'invalid syntax' : 'value out of range';
      throw refusal(
        `parsing size of archive file ${name}: strconv.ParseUint: parsing ${goQuote(written)}: ${fault}`,
      );
    }
    if (at + size > bytes.length)
      throw refusal(`reading archive file ${name}: ${at < bytes.length ? 'unexpected ' : ''}EOF`);
    files.set(name, bytes.subarray(at, (at += size)));
  }
  return files;
}
