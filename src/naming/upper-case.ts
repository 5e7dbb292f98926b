/** As Go's `strings.ToUpper`, which never makes two letters of one: `ß` stays. */
export function upperCase(text: string): string {
  return text.replace(/\p{Ll}/gu, (letter) => {
    const capital = letter.toUpperCase();
    return capital.length === letter.length ? capital : letter;
  });
}
