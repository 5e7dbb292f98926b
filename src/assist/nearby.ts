import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import { indexAt } from '../util/sorted';

/** How many characters of other structs' declarations are worth parsing on a keystroke. */
const budget = 16_000;

/**
 * The context with only the declarations around `offset`, for learning the code's habits: in a big
 * file that would otherwise parse every struct. Types are still to be looked up in the whole one.
 */
export function nearby(context: Context, offset: number): Context {
  const all = context.file.declarations;
  const own = indexAt(all, offset, ({ start }) => start);
  const kept: Declaration[] = [];
  let left = budget;
  for (let distance = 1; distance < all.length && left > 0; distance++) {
    for (const declaration of [all[own - distance], all[own + distance]]) {
      if (declaration?.holdsStruct && (left -= declaration.text.length) > 0) kept.push(declaration);
    }
  }
  if (left > 0) return context;
  const declarations = [all[own]!, ...kept].sort((a, b) => a.start - b.start);
  return { ...context, file: { ...context.file, declarations } };
}
