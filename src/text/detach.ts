/**
 * A copy of a piece of a text, for keeping in a cache. V8 stores a slice as a view of the whole
 * text, which would keep every old version of a file in memory.
 */
export function detached(piece: string): string {
  return ` ${piece}`.slice(1);
}
