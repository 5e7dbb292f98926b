import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import { skipTrivia } from '../go/lexer';
import type { Outline } from '../go/outlines';
import { outlinesOf } from '../go/structs';
import { indexAt } from '../util/sorted';

export type Stop = 'struct' | 'function';

/** Where the nearest struct or function after `offset` starts, or with a `step` of -1, before it. */
export function jump(file: GoFile, offset: number, to: Stop, step: 1 | -1): number | undefined {
  const { declarations } = file;
  for (let i = indexAt(declarations, offset, ({ start }) => start); declarations[i]; i += step) {
    const starts = (to === 'struct' ? structStarts : functionStarts)(declarations[i]!);
    const found =
      step > 0 ? starts.find((at) => at > offset) : starts.findLast((at) => at < offset);
    if (found !== undefined) return found;
  }
  return undefined;
}

function functionStarts({ kind, start }: Declaration): number[] {
  return kind === 'func' ? [start] : [];
}

function structStarts(declaration: Declaration): number[] {
  return outlinesOf(declaration)
    .filter((outline) => !isPlaceholder(declaration, outline))
    .map(({ headStart }) => declaration.start + headStart);
}

/** Nobody is looking for the struct in `chan struct{}`. */
export function isPlaceholder({ text }: Declaration, { defined, body }: Outline): boolean {
  return !defined && skipTrivia(text, body.start) >= body.end;
}
