import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { validationKey, valueKey } from '../../keys/libraries/tagexpr';
import type { Span } from '../../text/span';
import { isTruthy } from '../runtime/coerce';
import { type JsonValue, toJson } from '../runtime/json';
import { runExpression } from '../runtime/run';
import { followPointers, isObject, RunFault, type Stored, type Value } from '../runtime/values';
import { defaultName } from '../syntax/parse';
import { readSample } from './data';
import {
  keyInUse,
  type Selected,
  type SelectorTable,
  selectionUnder,
  TooManyFields,
  valueAt,
} from './selectors';
import { pointedTo, type RunType, runTypeOf, type StructType } from './types';

export interface EvalRequest {
  /** JSON text: an object keyed by Go field names. */
  readonly sample: string;
  /** The tag key that holds the expressions; by default, `tagexpr` or `vd`, whichever is in use. */
  readonly key?: string;
}

/** A field's declaration. That of a nested struct may be in another file of the package. */
export interface FieldPlace {
  readonly file: GoFile;
  readonly span: Span;
}

/** Why nothing could be run. It has a line and column if the fault is in the sample. */
export interface EvalError {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** A selector that names no expression has no field and, as in go-tagexpr, the value null. */
export type ExpressionResult =
  | { readonly selector: string; readonly field?: FieldPlace; readonly value: JsonValue }
  | { readonly selector: string; readonly field: FieldPlace; readonly error: string };

export interface ValidationFault {
  /** Such as `Age`, `Home.City` or `Items[2].Price`. */
  readonly path: string;
  readonly field: FieldPlace;
  readonly message: string;
}

export interface Validation {
  readonly key: string;
  /** The fields that fail, each with its `msg` or else the validator's own message. */
  readonly failures: ValidationFault[];
  /** The fields whose expression has no result here, and why. They neither pass nor fail. */
  readonly undecided: ValidationFault[];
}

/** A struct's type with a value of it, which is nil where a slice or map holds a nil pointer. */
interface Instance {
  readonly type: StructType;
  readonly value: Stored;
  readonly select: SelectorTable;
}

/** The results of the given selectors (`C`, `C@expr1`, `f.g`), or else of every expression. */
export async function evaluateStruct(
  context: Context,
  struct: Struct,
  trial: EvalRequest & { readonly selectors?: readonly string[] },
): Promise<{ key: string; results: ExpressionResult[] } | { error: EvalError }> {
  return withInstance(context, struct, trial, [valueKey, validationKey], async (instance, key) => {
    const all = new Map<string, [Selected, string]>();
    for (const field of instance.select(instance.type).values()) {
      for (const name of field.expressions.keys()) {
        all.set(name === defaultName ? field.path : `${field.path}@${name}`, [field, name]);
      }
    }
    const results: ExpressionResult[] = [];
    for (const selector of trial.selectors?.length ? trial.selectors : all.keys()) {
      const found = all.get(selector) ?? all.get(selector.replace(/@@?$/, ''));
      results.push(
        found ? await resultOf(selector, instance, ...found) : { selector, value: null },
      );
    }
    return { key, results };
  });
}

/** What go-tagexpr's validator finds when asked for every failure, in elements of collections too. */
export async function validateStruct(
  context: Context,
  struct: Struct,
  trial: EvalRequest,
): Promise<Validation | { error: EvalError }> {
  return withInstance(context, struct, trial, [validationKey, valueKey], async (instance, key) => {
    const validation: Validation = { key, failures: [], undecided: [] };
    await validate(instance, '', validation);
    return validation;
  });
}

async function withInstance<Result>(
  context: Context,
  struct: Struct,
  trial: EvalRequest,
  usualKeys: readonly string[],
  use: (instance: Instance, key: string) => Promise<Result>,
): Promise<Result | { error: EvalError }> {
  const type = runTypeOf(context, struct);
  const keys = trial.key ? [trial.key] : usualKeys;
  const key = keyInUse(type, keys);
  if (!key) {
    return {
      error: { message: `${struct.name ?? 'The struct'} has no ${keys.join(' or ')} tags` },
    };
  }
  const sample = readSample(trial.sample, type);
  if ('error' in sample) return sample;
  try {
    return await use({ type, value: sample.value, select: selectionUnder(key) }, key);
  } catch (fault) {
    if (!(fault instanceof TooManyFields)) throw fault;
    return { error: { message: fault.message } };
  }
}

function placeOf({ file, field }: Selected): FieldPlace {
  return { file, span: field.span };
}

function causeOf(fault: unknown): string {
  if (fault instanceof RunFault) return fault.message;
  throw fault;
}

async function run({ value, select }: Instance, field: Selected, name: string): Promise<Value> {
  const expression = field.expressions.get(name);
  if (typeof expression === 'string') throw new RunFault(expression);
  if (!expression) return null;
  const owner = valueAt(value, field.ownerPath);
  return runExpression(expression, (path) => {
    const found = valueAt(owner, path || field.name);
    const unknown = isObject(found) && found.kind === 'unknown';
    return unknown || select(field.owner).has(path || field.name) ? found : null;
  });
}

function isUnderNil({ value }: Instance, { ownerPath }: Selected): boolean {
  return ownerPath !== '' && followPointers(valueAt(value, ownerPath)) === null;
}

async function resultOf(
  selector: string,
  instance: Instance,
  field: Selected,
  name: string,
): Promise<ExpressionResult> {
  const parent = instance.select(instance.type).get(field.ownerPath);
  const skipped = parent?.skipsNil && isUnderNil(instance, field);
  try {
    const value = skipped ? null : toJson(await run(instance, field, name));
    return { selector, field: placeOf(field), value };
  } catch (fault) {
    return { selector, field: placeOf(field), error: causeOf(fault) };
  }
}

async function validate(instance: Instance, prefix: string, found: Validation): Promise<void> {
  for (const field of instance.select(instance.type).values()) {
    if (isUnderNil(instance, field)) continue;
    const path = prefix + field.path;
    try {
      const message = await failureOf(instance, field, path);
      if (message) found.failures.push({ path, field: placeOf(field), message });
    } catch (fault) {
      found.undecided.push({ path, field: placeOf(field), message: causeOf(fault) });
    }
    for (const element of structsIn(field.type, valueAt(instance.value, field.path), path)) {
      if (element.value === null && field.skipsNil) continue;
      const { type, value } = element;
      await validate({ type, value, select: instance.select }, `${element.path}.`, found);
    }
  }
}

async function failureOf(
  instance: Instance,
  field: Selected,
  path: string,
): Promise<string | undefined> {
  const result = await run(instance, field, defaultName);
  if (result === null || isTruthy(result)) return undefined;
  const message = await run(instance, field, 'msg');
  if (typeof message === 'string' && message) return message;
  return isObject(result) && result.kind === 'error'
    ? result.message
    : `invalid parameter: ${path}`;
}

/** The structs that are elements of a collection, or of collections in it. */
function* structsIn(
  declared: RunType,
  stored: Stored,
  path: string,
): Generator<{ type: StructType; value: Stored; path: string }> {
  const type = pointedTo(declared);
  const value = followPointers(stored);
  if (!('element' in type) || !isObject(value)) return;
  const element = pointedTo(type.element());
  const entries =
    value.kind === 'map' ? value.entries : 'items' in value ? value.items.entries() : [];
  for (const [key, item] of entries) {
    const itemPath = value.kind === 'map' ? `${path}{v for k=${key}}` : `${path}[${key}]`;
    if (element.kind !== 'struct') yield* structsIn(element, item, itemPath);
    else yield { type: element, value: followPointers(item), path: itemPath };
  }
}
