import * as paste from '../from-json/convert';
import * as trial from '../tagexpr/struct/evaluate';
import { UserError } from '../util/errors';
import type { SampleFormat } from '../wire/print/sample/model';
import * as sample from '../wire/print/sample/sample';
import { tableOf, type FieldFilter, type FieldRow } from '../wire/print/table/list';
import * as queries from '../wire/queries';
import { originOf, type Struct } from './file';
import { givenName } from './open';

/** The rows of the struct's field table. With `effective`, the fields that a key's library really uses. */
export function listFields(struct: Struct, filter: FieldFilter = {}): readonly FieldRow[] {
  const origin = originOf(struct);
  const { fields } = tableOf(origin.struct, origin.context, filter);
  return fields.map((row) => ({ ...row, file: givenName(row.file, origin.context) }));
}

/** What the key's library calls a field, given by its Go name or a path such as `DB.Host`. Undefined if it does not use it. */
export function nameUnder(struct: Struct, field: string, key: string): string | undefined {
  const origin = originOf(struct);
  return queries.nameUnder(origin.struct, field, key, origin.context);
}

/** Whether the key's library uses a field that is tagged for it, a promoted one included. */
export function hasFieldUnder(struct: Struct, key: string): boolean {
  const origin = originOf(struct);
  return queries.hasFieldUnder(origin.struct, key, origin.context);
}

/** What the struct encodes to, with every field present. */
export function sampleOf(struct: Struct, format: SampleFormat): sample.SampleText {
  const origin = originOf(struct);
  return sample.sampleOf(origin.struct, format, origin.context);
}

/** Go types that read the JSON and write the same data back, and the imports that they need. Throws a RangeError on bad JSON. */
export function jsonToStruct(
  json: string,
  typeName: string,
): { code: string; imports: readonly string[] } {
  const { code, imports } = orThrow(paste.jsonToStruct(json, typeName));
  return { code, imports };
}

/** The value of each `tagexpr` or `vd` expression on `data`, which is keyed by Go field names. */
export async function evaluateStruct(
  struct: Struct,
  data: object,
  selectors?: readonly string[],
): Promise<({ selector: string; value: unknown } | { selector: string; error: string })[]> {
  const origin = originOf(struct);
  const { results } = orThrow(
    await trial.evaluateStruct(origin.context, origin.struct, {
      sample: JSON.stringify(data),
      selectors,
    }),
  );
  return results.map((result) =>
    'error' in result
      ? { selector: result.selector, error: result.error }
      : { selector: result.selector, value: result.value },
  );
}

interface ValidationFault {
  readonly path: string;
  readonly message: string;
}

/** The fields that fail go-tagexpr's validator on `data`, and those whose expression has no result here. */
export async function validateStruct(
  struct: Struct,
  data: object,
): Promise<{ failures: ValidationFault[]; undecided: ValidationFault[] }> {
  const origin = originOf(struct);
  const { failures, undecided } = orThrow(
    await trial.validateStruct(origin.context, origin.struct, { sample: JSON.stringify(data) }),
  );
  const verdict = ({ path, message }: ValidationFault): ValidationFault => ({ path, message });
  return { failures: failures.map(verdict), undecided: undecided.map(verdict) };
}

function orThrow<T extends object>(result: T | { error: trial.EvalError }): T {
  if (!('error' in result)) return result;
  const { message, line, column } = result.error;
  throw new UserError(line === undefined ? message : `${line}:${column}: ${message}`);
}
