import { readJson } from '../text/json';
import { type Declarations, declareTypes, type TypeNaming } from './declare';
import { inferShape } from './infer';
import { typeNameError } from './names';

/** It has a line and column if the fault is in the JSON. */
export interface PasteError {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** Go types, as gofmt would lay them out, that read the JSON and write the same data back. */
export function jsonToStruct(
  json: string,
  typeName: string,
  naming: TypeNaming = {},
): Declarations | { error: PasteError } {
  const message = typeNameError(typeName);
  if (message) return { error: { message } };
  const read = readJson(json);
  if ('error' in read) return read;
  return declareTypes(inferShape(json, [read.root]), typeName, naming);
}
