// Memory goes by what the structs of a file hold, not by its size: a table of 30 MB costs little.
import { textOf } from '../text/span';
import type { Declaration } from './declarations';
import { limits, LimitError, tooMany } from './limits';
import { findOutlines } from './outlines';
import { forEachToken } from './tokens';

interface Size {
  fields: number;
  text: number;
}

const known = new WeakMap<object, Size>();

/** Throws a `LimitError` if parsing all the structs would take more memory than we may count on. */
export function checkSizeOfStructs(declarations: readonly Declaration[]): void {
  const holders = declarations.filter(({ holdsStruct }) => holdsStruct);
  // A field takes two characters at least, so an ordinary file needs no count.
  if (holders.reduce((sum, { text }) => sum + text.length, 0) <= 2 * limits.fields) return;
  let [fields, text] = [0, 0];
  for (const declaration of holders) {
    const size = known.get(declaration.identity) ?? sizeOf(declaration);
    known.set(declaration.identity, size);
    if ((fields += size.fields) > limits.fields) throw tooMany('fields', limits.fields);
    if ((text += size.text) > limits.structText) {
      const limit = `${limits.structText / 2 ** 20} MB`;
      throw new LimitError(`The structs of the file are larger than the limit of ${limit}.`);
    }
  }
}

/** It counts what ends a field or a name, so a parameter of a func type is one more. */
function sizeOf({ text }: Declaration): Size {
  const size = { fields: 0, text: 0 };
  for (const { body } of findOutlines(text)) {
    size.text += body.end - body.start;
    if (size.text > limits.structText) break;
    forEachToken(`${textOf(text, body)}\n`, 0, (token) => {
      if (token === ';' || token === ',') size.fields++;
    });
  }
  return size;
}
