import { type Declarations, declareTypes, type TypeNaming } from './declare';
import { inferShape } from './infer';
import { typeNameError } from './names';
import { pastedJson, type Pasted } from './pasted';

/** It has a line and column if the fault is in the JSON. */
export interface PasteError {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface TypeChoices {
  /** Tag keys to write after that of the data's own format, with the same names. */
  readonly keys?: readonly string[];
  /** Makes whole numbers float64 too, since a price in a sample may happen to be whole. */
  readonly floats?: boolean;
  /** The module's Go is too old for `omitzero`, so a pointer tells empty from missing. */
  readonly lacksOmitZero?: boolean;
}

/** Go types, as gofmt would lay them out, that read the data and write the same data back. */
export function jsonToStruct(
  data: string | Pasted,
  typeName: string,
  { keys = [], floats, lacksOmitZero, ...naming }: TypeNaming & TypeChoices = {},
): Declarations | { error: PasteError } {
  const message = typeNameError(typeName);
  if (message) return { error: { message } };
  const pasted = typeof data === 'string' ? pastedJson(data) : data;
  if ('error' in pasted) return pasted;
  const { roots, format } = pasted;
  const isEmptyObject = roots.every(({ type, children }) => type === 'object' && !children!.length);
  if (isEmptyObject) return declareTypes({ kind: 'named', name: 'struct{}' }, typeName, [], naming);
  const shape = inferShape({ ...pasted, floats, lacksOmitZero }, roots);
  return declareTypes(shape, typeName, [...new Set([format, ...keys])], naming);
}
