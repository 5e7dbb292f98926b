import { type Expression, levelsOf } from '../syntax/tree';
import { RunFault } from './values';

export type Matcher = (text: string) => boolean;

const compiled = new WeakMap<Expression, Map<string, Matcher>>();

/** The patterns of an expression's regexp() calls. RE2 reads Go's syntax, and runs in linear time. */
export async function compilePatterns(root: Expression): Promise<ReadonlyMap<string, Matcher>> {
  const known = compiled.get(root);
  if (known) return known;
  const matchers = new Map<string, Matcher>();
  for (const node of levelsOf(root).flat()) {
    const first = node.kind === 'call' && node.name === 'regexp' ? node.arguments[0] : undefined;
    if (first?.kind !== 'literal') continue;
    const { RE2JS } = await import('re2js');
    try {
      const pattern = RE2JS.compile(String(first.value));
      matchers.set(String(first.value), (text) => pattern.matcher(text).find());
    } catch (error) {
      throw new RunFault(`go-tagexpr refuses the pattern: ${(error as Error).message}`);
    }
  }
  compiled.set(root, matchers);
  return matchers;
}
