/** Spells out what a terminal would obey, or a parser take for the end of a line. */
export function withoutControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A string as both JSON and YAML read it. */
export function quote(text: string): string {
  return withoutControls(JSON.stringify(text));
}
