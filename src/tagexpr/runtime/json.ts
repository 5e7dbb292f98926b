import { print } from './print';
import { contentOf, isObject, RunFault, type Stored } from './values';

export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/** What JSON lacks is spelt out: "NaN", "+Inf", "-Inf", and `{"error": message}`. */
export function toJson(stored: Stored, budget = { values: 1_000_000 }): JsonValue {
  if (budget.values-- === 0) throw new RunFault('The result is too large to show');
  const value = contentOf(stored);
  if (!isObject(value))
    return typeof value === 'number' && !Number.isFinite(value) ? print(value) : value;
  switch (value.kind) {
    case 'number':
      return Number(print(value));
    case 'slice':
    case 'array':
      return value.items.map((item) => toJson(item, budget));
    case 'map':
    case 'struct': {
      const entries = value.kind === 'map' ? [...value.entries] : [...value.fields];
      return Object.fromEntries(entries.map(([key, item]) => [String(key), toJson(item, budget)]));
    }
    case 'error':
      return { error: value.message };
    default:
      return null;
  }
}
