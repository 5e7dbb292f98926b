import { readLayer, type Layer } from './layer';
import type { ConfigProblem } from './problems';
import { flag, text, type Schema } from './schema';
import { isObject, validate } from './validate';

const source = 'go.addTags';

/** Translates what the user wrote in the Go extension's `go.addTags`. Pass none of its defaults. */
export function goAddTagsLayer(written: unknown): Layer {
  const problems: ConfigProblem[] = [];
  const read = <T>(name: string, schema: Schema<T>): T | undefined => {
    if (!isObject(written) || written[name] === undefined) return undefined;
    return validate(schema, written[name], [], (_, complaint) => {
      problems.push({ source, message: `${name} ${complaint}` });
    });
  };
  const tags = pairsIn(read('tags', text), ':');
  const keys = new Map<string, { value?: string; options?: string[] }>();
  for (const [key, value] of tags) if (value) keys.set(key, { value });
  for (const [key, option] of pairsIn(read('options', text), '=')) {
    if (!option) continue;
    const forKey = keys.get(key) ?? {};
    (forKey.options ??= []).push(option);
    keys.set(key, forKey);
  }
  const prompts = read('promptForTags', flag);
  const values = {
    addKeys: tags.length > 0 && !prompts ? tags.map(([key]) => key) : undefined,
    keys: keys.size > 0 ? Object.fromEntries(keys) : undefined,
    transform: read('transform', text) || undefined,
    template: read('template', text)?.replaceAll('$field', '{field}') || undefined,
  };
  const layer = readLayer(source, values, (name) => (name === 'addKeys' ? 'tags' : name));
  return { ...layer, problems: [...problems, ...layer.problems] };
}

/** Reads `json=omitempty,xml=attr`. The second half may hold the separator, or be missing. */
function pairsIn(list: string | undefined, separator: string): [string, string][] {
  const items = (list ?? '').split(',').filter((item) => item.trim() !== '');
  return items.map((item) => {
    const [key, ...rest] = item.trim().split(separator);
    return [key!, rest.join(separator)];
  });
}
