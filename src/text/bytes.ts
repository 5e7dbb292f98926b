import { indexAt } from '../util/sorted';
import { positionAt, type Position } from './lines';

/** Converts between a text's UTF-16 offsets, which we use, and the UTF-8 offsets that Go tools use. */
export interface ByteOffsets {
  readonly toBytes: (offset: number) => number;
  /** An offset inside a character gives that character's start. One outside the text stays outside. */
  readonly fromBytes: (byteOffset: number) => number;
}

/** Reads the text once, so that each conversion is a quick look-up. */
export function byteOffsets(text: string): ByteOffsets {
  if (!/[^\0-\x7f]/.test(text)) return { toBytes: (offset) => offset, fromBytes: (bytes) => bytes };

  const bytesBefore = new Uint32Array(text.length + 1);
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    const before = bytesBefore[at]!;
    if (code > 0xffff) bytesBefore[++at] = before;
    bytesBefore[at + 1] = before + (code < 0x80 ? 1 : code < 0x800 ? 2 : code <= 0xffff ? 3 : 4);
  }
  const extra = bytesBefore[text.length]! - text.length;

  return {
    toBytes: (offset) => bytesBefore[offset] ?? (offset < 0 ? offset : offset + extra),
    fromBytes(bytes) {
      if (bytes < 0) return bytes;
      if (bytes >= text.length + extra) return bytes - extra;
      const at = indexAt(bytesBefore, bytes, (before) => before);
      const inPair = bytesBefore[at - 1] === bytesBefore[at];
      return inPair ? at - 1 : at;
    },
  };
}

/** A position as Go tools print it: its column counts bytes. `starts` comes from `lineStarts`. */
export function bytePositionAt(
  starts: readonly number[],
  { toBytes }: ByteOffsets,
  offset: number,
): Position {
  const { line } = positionAt(starts, offset);
  return { line, column: toBytes(offset) - toBytes(starts[line - 1]!) + 1 };
}
