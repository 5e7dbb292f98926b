/** An open bracket. */
export interface Bracket {
  readonly char: string;
}

/**
 * Pops the bracket that `closer` closes, and returns it. In half-typed code, a brace also ends the
 * parentheses left open inside it, and a stray closer ends nothing.
 */
export function closeBracket<T extends Bracket>(open: T[], closer: string): T | undefined {
  const opener = closer === ')' ? '(' : closer === ']' ? '[' : '{';
  if (open[open.length - 1]?.char === opener) return open.pop();
  const reach = closer === '}' ? Math.max(0, open.length - 100) : open.length - 1;
  for (let depth = open.length - 1; depth >= reach; depth--) {
    const bracket = open[depth];
    if (!bracket || bracket.char !== opener) continue;
    open.length = depth;
    return bracket;
  }
  return undefined;
}

export function isOpener(char: string): boolean {
  return char === '{' || char === '(' || char === '[';
}
