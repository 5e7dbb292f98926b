// Reads the example or the default that a tag gives for a list or a map.

/** The elements of `a,b` or `["a","b"]`. */
export function elementsOf(example: string): string[] {
  const json = parsed(example);
  if (Array.isArray(json)) return json.map(asExample);
  return example === '' ? [] : example.split(',');
}

/** The entries of `k:v,k2:v2` or `{"k":"v"}`. */
export function entriesOf(example: string): Map<string, string> {
  const json = parsed(example);
  if (json && !Array.isArray(json))
    return new Map(Object.entries(json).map(([key, value]) => [key, asExample(value)]));
  const entries = example.split(',').map((entry) => /^([^:]*):(.*)$/s.exec(entry));
  return new Map(entries.flatMap((match) => (match ? [[match[1]!, match[2]!]] : [])));
}

function parsed(example: string): object | undefined {
  // Printing a value recurses, so one that might be nested thousands deep is not read.
  if (!/^\s*[[{]/.test(example) || example.length > 2000) return undefined;
  try {
    return JSON.parse(example) as object;
  } catch {
    return undefined;
  }
}

function asExample(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
