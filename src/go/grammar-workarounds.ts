import { isOpener } from './brackets';
import { forEachToken, isComment, isName } from './tokens';

/** Texts that the grammar can read, in which everything keeps its offset. */
interface Respelt {
  readonly source: string;
  /** A function that has the type parameters of the method, which `source` lacks. */
  readonly typeParameters: string | undefined;
}

interface Token {
  readonly text: string;
  readonly start: number;
  /** For an opening bracket, the index of its partner. */
  closer?: number;
}

/** Respells the valid Go that the grammar predates: `new(1 + 2)`, and a method's type parameters. */
export function laterSyntax(declaration: string): Respelt | undefined {
  const tokens = tokensOf(declaration);
  const chars = declaration.split('');
  tokens.forEach(({ text, start }, i) => {
    // Under another name it is an ordinary call.
    if ((text === 'new' || text === 'make') && !takesType(tokens, i + 1)) chars[start] = '_';
  });

  const name =
    tokens[0]?.text === 'func' && tokens[1]?.text === '(' ? (tokens[1].closer ?? NaN) + 1 : NaN;
  const list = tokens[name + 1];
  let typeParameters: string | undefined;
  if (list?.text === '[' && list.closer) {
    const end = tokens[list.closer]!.start + 1;
    typeParameters = `${'func _'.padEnd(list.start)}${declaration.slice(list.start, end)}()`;
    chars.fill(' ', list.start, end);
  }
  const source = chars.join('');
  return source === declaration ? undefined : { source, typeParameters };
}

const typeStarts = new Set(['[', 'map', 'chan', 'func', 'struct', 'interface']);

/** Whether the first argument after the bracket at `open` can only be a type, as `[]int` can. */
function takesType(tokens: readonly Token[], open: number): boolean {
  const end = tokens[open]?.closer ?? open;
  let isType = false;
  let inSignature = false;
  for (let i = open + 1; i < end && tokens[i]!.text !== ','; i = (tokens[i]!.closer ?? i) + 1) {
    const { text } = tokens[i]!;
    const before = tokens[i - 1]!.text;
    if (!isType && isName(text)) return false;
    if (text === '{' && before !== 'struct' && before !== 'interface') return false;
    if (text === '(' && isType && !inSignature) return false;
    isType ||= typeStarts.has(text);
    inSignature ||= text === 'func';
  }
  return isType;
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  forEachToken(source, 0, (text, start) => {
    if (isComment(text)) return;
    const token = { text, start };
    if (isOpener(text)) open.push(token);
    else if (')]}'.includes(text) && open.length > 0) open.pop()!.closer = tokens.length;
    tokens.push(token);
  });
  return tokens;
}
