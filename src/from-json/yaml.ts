// Rewrites YAML as JSON Lines with comments, so that one reader and one inference serve both.
import type { Document, Node, Pair, Scalar, YAMLMap } from 'yaml';
import { jsonError, type JsonError } from '../text/json';
import { causeOf } from '../text/messages';

type Yaml = typeof import('yaml');

export async function yamlToJson(
  text: string,
): Promise<{ json: string; isCaptioned: boolean } | { error: JsonError }> {
  const yaml = await import('yaml');
  const options = {
    merge: true,
    intAsBigInt: true,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const documents = yaml.parseAllDocuments(text, options);
  const failure = (offset: number, cause: string): { error: JsonError } => ({
    error: jsonError(text, offset, `This is neither JSON nor YAML: ${cause}`),
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) return failure(error.pos[0], error.message);

  const filled = documents.filter(({ contents }) => yaml.isCollection(contents));
  const lines: string[] = [];
  for (const document of filled) {
    try {
      // The library refuses aliases that multiply here, and JSON refuses those that loop.
      JSON.stringify(document.toJS(), (_, value: unknown) =>
        typeof value === 'bigint' ? 0 : value,
      );
    } catch (thrown) {
      return failure(document.range[0], causeOf(thrown).split('\n')[0]!);
    }
    lines.push(jsonOf(document, yaml));
  }
  const only = filled.length === 1 && yaml.isMap(filled[0]!.contents) && filled[0]!.contents.items;
  const value = only && only.length === 1 && only[0]!.value;
  const isCaptioned = yaml.isCollection(value) && /^\[?\s*\{\s*"/.test(text.slice(value.range[0]));
  return { json: lines.join('\n'), isCaptioned };
}

function jsonOf(document: Document, { isAlias, isMap, isScalar, isSeq }: Yaml): string {
  const resolved = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);
  const isMerge = ({ key }: Pair): boolean => isScalar(key) && typeof key.value === 'symbol';

  function write(written: unknown): string {
    const node = resolved(written);
    if (isSeq(node)) return `[${node.items.map(write).join(',')}]`;
    if (!isMap(node)) return isScalar(node) ? scalarOf(node) : 'null';
    return `{\n${[...pairsOf(node)].map(([key, pair]) => member(key, pair)).join('')}}`;
  }

  function member(name: string, pair: Pair): string {
    const [key, value] = [pair.key as Node | null, pair.value as Node | null];
    const after = isScalar(value) && value.comment ? ` //${value.comment.split('\n')[0]}` : '';
    return `${comments(key?.commentBefore)}${JSON.stringify(name)}:${write(value)},${after}\n`;
  }

  /** A mapping's own keys win over those that `<<` brings. */
  function pairsOf(map: YAMLMap): Map<string, Pair> {
    // The parser gives the comment above a nested mapping's first key to the mapping.
    const first = map.items[0]?.key;
    if (isScalar(first)) first.commentBefore ??= map.commentBefore;
    const pairs = new Map<string, Pair>();
    for (const pair of map.items) {
      if (!isMerge(pair)) {
        const key = resolved(pair.key);
        pairs.set(isScalar(key) ? (key.source ?? '') : String(key), pair);
        continue;
      }
      const source = resolved(pair.value);
      for (const each of isSeq(source) ? source.items.map(resolved) : [source]) {
        for (const [key, merged] of pairsOf(each as YAMLMap))
          if (!pairs.has(key)) pairs.set(key, merged);
      }
    }
    return pairs;
  }

  return write(document.contents);
}

function comments(text: string | null | undefined): string {
  return text ? `${text.replace(/^/gm, '//')}\n` : '';
}

/** Only the type matters, so `.inf` and `2.0` become some fraction. */
function scalarOf({ value }: Scalar): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return value === 0 ? '0.0' : '0.5';
  return value instanceof Uint8Array ? '"bytes"' : JSON.stringify(value);
}
