/** Text with Go's escapes resolved. */
export interface Unquoted {
  readonly value: string;
  /** For each unit of `value`, and for its end, the offset in the escaped text. Absent if they are equal. */
  readonly offsets?: readonly number[];
}

export const simpleEscapes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    '"': '"',
  }),
);
const byteRun = /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+/y;
const codePoint = /\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}/y;

/** Reads what stands between double quotes as strconv.Unquote does, or gives the offset of a fault. */
export function unquote(text: string): Unquoted | { readonly faultAt: number } {
  const newline = text.indexOf('\n');
  if (newline >= 0) return { faultAt: newline };
  if (!text.includes('\\')) return { value: text };

  let value = '';
  const offsets: number[] = [];
  for (let at = 0; at < text.length;) {
    const [read, length] = text[at] === '\\' ? (readEscape(text, at) ?? []) : [text[at]!, 1];
    if (read === undefined || length === undefined) return { faultAt: at };
    value += read;
    for (let i = 0; i < read.length; i++) offsets.push(at);
    at += length;
  }
  offsets.push(text.length);
  return { value, offsets };
}

/** What the escape at `at` stands for, and its length. */
function readEscape(text: string, at: number): [string, number] | undefined {
  const plain = simpleEscapes.get(text.charAt(at + 1));
  if (plain) return [plain, 2];

  byteRun.lastIndex = codePoint.lastIndex = at;
  const run = byteRun.exec(text)?.[0];
  if (run) {
    const bytes = run
      .split('\\')
      .slice(1)
      .map((byte) => (byte[0] === 'x' ? parseInt(byte.slice(1), 16) : parseInt(byte, 8)));
    return [
      new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes)),
      run.length,
    ];
  }
  const escape = codePoint.exec(text)?.[0];
  const code = escape ? parseInt(escape.slice(2), 16) : Infinity;
  const valid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return escape && valid ? [String.fromCodePoint(code), escape.length] : undefined;
}

const escapes = new Map([...simpleEscapes].map(([letter, char]) => [char, `\\${letter}`]));

/** Spells text for use between double quotes. A backtick is escaped too, as it would end a raw literal. */
export function escapeText(text: string): string {
  return text.replace(
    /[\\"`\p{Cc}\uFEFF]/gu,
    (char) => escapes.get(char) ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
