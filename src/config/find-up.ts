import { decode, encodingMessage } from '../text/encoding';
import { parentOf } from '../util/paths';
import { causeOf } from '../text/messages';
import type { ConfigProblem } from './problems';

/** The bytes of a file, or undefined if there is none. Paths are separated by `/`. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>;

/** What a file says, or why it could not be read. */
export interface Found<T> {
  readonly path: string;
  readonly folder: string;
  readonly content?: T;
  readonly problem?: ConfigProblem;
}

const maxFileSize = 1_000_000;

/** Finds the nearest file with one of `names`, in a folder or above. Each is read and parsed once. */
export function nearestFile<T>(
  readFile: ReadFile,
  names: readonly string[],
  parse: (path: string, text: string) => T | Promise<T>,
): (folder: string) => Promise<Found<T> | undefined> {
  const cache = new Map<string, Promise<Found<T> | undefined>>();

  async function open(folder: string, name: string): Promise<Found<T> | undefined> {
    const source = `${folder}/${name}`;
    const refusal = (message: string, line = 1): Found<T> => ({
      path: source,
      folder,
      problem: { source, line, column: 1, message },
    });
    try {
      const bytes = await readFile(source);
      if (!bytes) return undefined;
      if (bytes.length > maxFileSize) return refusal('The file is over the limit of 1 MB.');
      const decoded = decode(bytes);
      if (decoded.text === undefined)
        return refusal(encodingMessage(decoded.encoding), decoded.line);
      return {
        path: source,
        folder,
        content: await parse(source, decoded.text.replace(/^\uFEFF/, '')),
      };
    } catch (error) {
      // The parsers recurse, so this is also where a file nested thousands deep ends.
      const cause = error instanceof RangeError ? 'it is nested too deeply.' : causeOf(error);
      return refusal(`The file cannot be read: ${cause}`);
    }
  }

  async function search(folder: string): Promise<Found<T> | undefined> {
    const here = await Promise.all(names.map((name) => open(folder, name)));
    const parent = parentOf(folder);
    return here.find(Boolean) ?? (parent === undefined ? undefined : find(parent));
  }

  function find(folder: string): Promise<Found<T> | undefined> {
    if (!cache.has(folder)) cache.set(folder, search(folder));
    return cache.get(folder)!;
  }

  return find;
}
