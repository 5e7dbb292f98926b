import { readJson, type JsonError, type JsonNode } from '../text/json';
import { unwrapped } from '../text/json-wrapping';

/** Data to declare types for. */
export interface Pasted {
  /** Also the tag key that the types get. */
  readonly format: 'json' | 'yaml';
  /** The JSON that the offsets of `roots` refer to. */
  readonly text: string;
  readonly roots: readonly JsonNode[];
}

export function pastedJson(text: string): Pasted | { error: JsonError } {
  const read = readJson(text);
  return 'error' in read ? read : { format: 'json', text, roots: read.roots };
}

/** Its parser takes several hundred times the memory of the text. */
const maxYamlSize = 2 * 2 ** 20;

/** Reads JSON, or else YAML. Broken JSON is often valid YAML, so what starts as JSON must be JSON. */
export async function readPasted(text: string): Promise<Pasted | { error: JsonError }> {
  const json = pastedJson(text);
  if (!('error' in json)) return json;
  // YAML's parser takes neither a lone CR nor a web page's no-break spaces for white space.
  const bare = unwrapped(text)
    .replace(/\r(?!\n)/g, '\n')
    .replaceAll('\u00a0', ' ');
  if (!startsAsYaml.test(firstLineOfData(bare))) return json;
  if (bare.length > maxYamlSize) {
    const message = `The YAML is larger than the limit of ${maxYamlSize / 2 ** 20} MB`;
    return { error: { message, line: 1, column: 1 } };
  }
  const converted = await (await import('./yaml')).yamlToJson(bare);
  if ('error' in converted) return converted;
  const yaml = pastedJson(converted.json);
  if ('error' in yaml) return { error: { ...yaml.error, line: 1, column: 1 } };
  // In `Response: {...}`, the word is a caption.
  return converted.isCaptioned ? json : { ...yaml, format: 'yaml' };
}

/** A quote at the start, or a comma at the end, marks members that were copied out of an object. */
const startsAsYaml = /^(?:---|%YAML|-(?:\s|$)|(?![^#]*,\s*$)[^[{/<"].*:(?:\s|$))/;

function firstLineOfData(text: string): string {
  return /[^\s#].*/.exec(text.replace(/^[ \t\uFEFF]*#.*/gm, ''))?.[0].slice(0, 1000) ?? '';
}
