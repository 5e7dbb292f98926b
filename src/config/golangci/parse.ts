import { lineStarts, positionAt, type Position } from '../../text/lines';
import type { Path } from '../validate';

export interface Parsed {
  readonly config: unknown;
  /** Where a value stands, as far as the parser tells. */
  readonly placeOf: (path: Path) => Position;
}

export type Unparsable = Position & { readonly message: string };

const start: Position = { line: 1, column: 1 };

/** JSON is read as YAML, of which it is a part. */
export function parseConfig(path: string, text: string): Promise<Parsed | Unparsable> {
  return path.endsWith('.toml') ? parseToml(text) : parseYaml(text.replace(/\r(?!\n)/g, '\n'));
}

async function parseToml(text: string): Promise<Parsed | Unparsable> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return { config: parse(text), placeOf: () => start };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return { line: error.line, column: error.column, message: error.message.split('\n')[0]! };
  }
}

async function parseYaml(text: string): Promise<Parsed | Unparsable> {
  const { parseAllDocuments, isNode } = await import('yaml');
  const options = {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  // golangci-lint reads only the first.
  const [document] = parseAllDocuments(text, options);
  if (!document) return { config: undefined, placeOf: () => start };
  const starts = lineStarts(text);
  const [error] = document.errors;
  if (error) return { ...positionAt(starts, error.pos[0]), message: error.message };
  return {
    // Enough for any real use of anchors, and far too few for aliases that multiply.
    config: document.toJS({ maxAliasCount: 10_000 }),
    placeOf(path) {
      const node = document.getIn(path, true);
      return positionAt(starts, isNode(node) ? (node.range?.[0] ?? 0) : 0);
    },
  };
}
