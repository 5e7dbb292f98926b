import grammarWasm from 'tree-sitter-go/tree-sitter-go.wasm';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import runtimeWasm from 'web-tree-sitter/web-tree-sitter.wasm';

let starting: Promise<void> | undefined;
let parser: Parser | undefined;

/** Starts tree-sitter, once. Everything else in the engine is synchronous. */
export function startParser(): Promise<void> {
  return (starting ??= start());
}

async function start(): Promise<void> {
  await Parser.init({ wasmBinary: runtimeWasm });
  parser = new Parser().setLanguage(await Language.load(grammarWasm));
}

class NotStarted extends Error {}

/**
 * Starts tree-sitter only if `work` turns out to need it, and then runs `work` again, as a query is
 * run again for a file that was not loaded. Most small files are read in less time than that start.
 */
export async function withParserIfNeeded<T>(work: () => T): Promise<T> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotStarted)) throw error;
    await startParser();
    return work();
  }
}

/** Parses `source` for the duration of `read`: a tree lives in wasm memory, which no collector frees. */
export function withTree<T>(source: string, read: (tree: Tree) => T): T {
  const tree = parser?.parse(source);
  if (!tree) throw new NotStarted('The Go parser has not been started.');
  try {
    return read(tree);
  } finally {
    tree.delete();
  }
}
