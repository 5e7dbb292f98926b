// The paths in git's index file, which are those that git tracks. The format is in gitformat-index(5).
// Reading it here needs no git, which a CI image or a browser may lack.

/** `hashSize` is 20 bytes, or 32 in a SHA-256 repository. Undefined if the file is no index that we know. */
export function pathsInIndex(bytes: Uint8Array, hashSize: number): string[] | undefined {
  const decoder = new TextDecoder();
  if (bytes.length < 12 || decoder.decode(bytes.subarray(0, 4)) !== 'DIRC') return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const version = view.getUint32(4);
  if (version < 2 || version > 4) return undefined;

  const paths: string[] = [];
  let previous = new Uint8Array();
  for (let left = view.getUint32(8), entry = 12; left > 0; left--) {
    // An entry has 40 bytes of times and modes, a hash, 2 or 4 bytes of flags, and then its path.
    const flags = entry + 40 + hashSize;
    let at = flags + ((bytes[flags] ?? 0) & 0x40 ? 4 : 2);
    // In version 4, a number says how much to take off the previous path, and only the rest follows.
    let dropped = version === 4 ? -1 : previous.length;
    for (let more = version === 4; more && at < bytes.length; at++) {
      dropped = (dropped + 1) * 128 + (bytes[at]! & 0x7f);
      more = bytes[at]! >= 0x80;
    }
    const end = bytes.indexOf(0, at);
    if (end < 0 || dropped > previous.length) return undefined;
    const kept = previous.length - dropped;
    const path = new Uint8Array(kept + end - at);
    path.set(previous.subarray(0, kept));
    path.set(bytes.subarray(at, end), kept);
    paths.push(decoder.decode(path));
    previous = path;
    // The earlier versions pad an entry with zeros to a multiple of 8 bytes.
    entry = version === 4 ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  return paths;
}
