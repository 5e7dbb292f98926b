/** Text, or the encoding that kept us from reading it and the first line that shows it. */
export type Decoded =
  | { readonly text: string }
  | { readonly text?: undefined; readonly encoding: string; readonly line: number };

/** How each wide encoding starts: with its BOM, or with an ASCII character (`x`). */
const wideEncodings: readonly (readonly [name: string, start: RegExp])[] = [
  ['UTF-32 LE', /^(ff fe|x 0) 0 0/],
  ['UTF-32 BE', /^0 0 (fe ff|0 x)/],
  ['UTF-16 LE', /^(ff fe|x 0)/],
  ['UTF-16 BE', /^(fe ff|0 x)/],
];

/** Reads UTF-8 and nothing else, so that writing the text back gives the same bytes. A BOM stays. */
export function decode(bytes: Uint8Array): Decoded {
  const start = Array.from(bytes.subarray(0, 4), (byte) =>
    byte > 0 && byte < 0x80 ? 'x' : byte.toString(16),
  ).join(' ');
  const wide = wideEncodings.find(([, pattern]) => pattern.test(start));
  if (wide) return { encoding: wide[0], line: 1 };
  const text = utf8(bytes);
  if (text !== undefined) return { text };
  return { encoding: 'not UTF-8, perhaps a legacy code page', line: firstBadLine(bytes) };
}

/** What to tell the owner of a file that `decode` refused. */
export function encodingMessage(encoding: string): string {
  return `The file is ${encoding}. Save it as UTF-8.`;
}

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function utf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function firstBadLine(bytes: Uint8Array): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || utf8(bytes.subarray(start, end)) === undefined) return line;
    start = end + 1;
  }
}
