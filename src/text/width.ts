const notAscii = /[^\0-\x7f]/;

/** The width that gofmt gives a text. */
export function codePointCount(text: string): number {
  return notAscii.test(text) ? [...text].length : text.length;
}

/** The length that Go gives a text. */
export function byteCount(text: string): number {
  return notAscii.test(text) ? new TextEncoder().encode(text).length : text.length;
}
