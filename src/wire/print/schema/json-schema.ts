import { withoutControls } from '../text';
import type { Definitions, Schema } from './model';

/** The struct is the root, and every other definition stands under `$defs`. */
export function printJsonSchema(definitions: Definitions): string {
  const [[title, root], ...others] = [...definitions] as [[string, Schema], ...[string, Schema][]];

  function withPointers(schema: Schema): Schema {
    const { $ref, properties } = schema;
    const result: Record<string, unknown> = { ...schema };
    if ($ref !== undefined) result.$ref = $ref === title ? '#' : `#/$defs/${encodeURI($ref)}`;
    if (properties) result.properties = eachOf(Object.entries(properties));
    for (const keyword of ['items', 'additionalProperties'] as const)
      if (schema[keyword]) result[keyword] = withPointers(schema[keyword]);
    if (schema.anyOf) result.anyOf = schema.anyOf.map(withPointers);
    return result;
  }

  function eachOf(named: readonly [string, Schema][]): Record<string, Schema> {
    return Object.fromEntries(named.map(([name, schema]) => [name, withPointers(schema)]));
  }

  const document = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    ...withPointers(root),
    ...(others.length > 0 && { $defs: eachOf(others) }),
  };
  return `${print(document, '', 0)}\n`;
}

const lineWidth = 80;

/** Indented JSON, but with what is short on one line. */
function print(value: unknown, indent: string, column: number): string {
  if (typeof value !== 'object' || value === null) return withoutControls(JSON.stringify(value));
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([name, each]) => {
    const lead = isList ? '' : `${print(name, '', 0)}: `;
    return lead + print(each, inner, inner.length + lead.length);
  });
  const [open, close] = isList ? '[]' : '{}';
  if (parts.length === 0) return `${open}${close}`;
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const fits = column + line.length < lineWidth && !line.includes('\n');
  return fits && indent !== ''
    ? line
    : `${open}\n${parts.map((part) => inner + part).join(',\n')}\n${indent}${close}`;
}
