import { smallestEdit, type TextEdit } from '../../text/edits';

/** A stretch of the text between two rounds of edits, and by how much each round grew it. */
interface Stretch {
  readonly start: number;
  end: number;
  first: number;
  second: number;
}

/** One set of edits for `original` that does what `first` and then `second` do, which gives `result`. */
export function composeEdits(
  original: string,
  first: readonly TextEdit[],
  second: readonly TextEdit[],
  result: string,
): TextEdit[] {
  const growth = ({ start, end, text }: TextEdit): number => text.length - (end - start);
  let shift = 0;
  const written = first.map((edit): Stretch => {
    const start = edit.start + shift;
    shift += growth(edit);
    return { start, end: start + edit.text.length, first: growth(edit), second: 0 };
  });
  const replaced = second.map((edit) => ({ ...edit, first: 0, second: growth(edit) }));

  const stretches: Stretch[] = [];
  for (const next of [...written, ...replaced].sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (!last || last.end < next.start) stretches.push(next);
    else {
      last.end = Math.max(last.end, next.end);
      last.first += next.first;
      last.second += next.second;
    }
  }

  let back = 0;
  let ahead = 0;
  return stretches.flatMap(({ start, end, first: grew, second: grows }) => {
    const span = { start: start - back, end: end - (back += grew) };
    return smallestEdit(original, span, result.slice(start + ahead, end + (ahead += grows))) ?? [];
  });
}
