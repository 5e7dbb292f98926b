// Whether an object's keys are data, such as ids or dates, and not the names of fields.
import type { JsonNode } from '../text/json';

/** No one calls a field so, and one such key is enough. */
const surelyData = new RegExp(
  `^(?:${[
    String.raw`-?\d{4,}`,
    String.raw`\d{4}[-/]\d\d(?:[-/]\d\d(?:[T ][\d:.+Z -]+)?)?`,
    String.raw`\d\d?[./]\d\d?[./]\d{4}`,
    String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`,
    String.raw`(?=.*\d)[\da-f]{16,}`,
    String.raw`[0-7][\da-hjkmnp-tv-z]{25}`,
    String.raw`[\w.+-]+@[\w-]+\.[\w.-]+`,
  ].join('|')})$`,
  'i',
);

/** Numbers, times, versions, addresses, and ids with a prefix such as `SKU-1042`. */
const likelyData = /^(?:-?\d+|v?\d+(?:[.:]\d+)+(?:-[\w.]+)?|[a-z]+[-_]\d{3,})$/i;

/** So many objects of one kind are entries of a table, whatever their keys. */
const manyAlike = 20;

export function isKeyedByData(keys: readonly string[], values: readonly JsonNode[]): boolean {
  const present = values.filter(({ type }) => type !== 'null');
  if (keys.length === 0 || present.some(({ type }) => type !== present[0]!.type)) return false;
  if (keys.every((key) => surelyData.test(key) || (keys.length > 1 && likelyData.test(key))))
    return true;
  if (keys.length < manyAlike || present[0]?.type !== 'object') return false;
  const fieldsOf = ({ children }: JsonNode): string =>
    children!
      .map(({ key }) => key)
      .sort()
      .join('\n');
  const first = fieldsOf(present[0]);
  return present.every((value) => fieldsOf(value) === first);
}
