import type { SyntaxNode } from './syntax';
import type { SyntaxFamily, SyntaxKind } from './syntax-kinds';

/**
 * `ancestors` runs from the root to the node's parent, and changes as the walk goes on: copy it to
 * keep it. Return `'skip'` to leave out the node's children, or `'stop'` to end the walk.
 */
export type SyntaxCallback = (
  node: SyntaxNode,
  ancestors: readonly SyntaxNode[],
) => 'skip' | 'stop' | void;

/** A node goes to one callback: that of its kind, else that of its family, else `all`. */
export type SyntaxCallbacks = {
  readonly [Key in SyntaxKind | SyntaxFamily | 'all']?: SyntaxCallback;
};

export interface SyntaxVisitor {
  /** Called before a node's children. */
  readonly enter?: SyntaxCallbacks;
  /** Called after them, also if they were skipped. */
  readonly leave?: SyntaxCallbacks;
}

/** Walks a node and all below it, in source order. */
export function walkNode(root: SyntaxNode, { enter, leave }: SyntaxVisitor): void {
  const ancestors: SyntaxNode[] = [];
  /** For each ancestor, the index of the child to visit next. */
  const next: number[] = [];
  const call = (callbacks: SyntaxCallbacks | undefined, node: SyntaxNode): unknown =>
    (callbacks?.[node.kind] ?? callbacks?.[node.family ?? 'all'] ?? callbacks?.all)?.(
      node,
      ancestors,
    );

  let node: SyntaxNode | undefined = root;
  do {
    if (node) {
      const answer = call(enter, node);
      if (answer === 'stop') return;
      ancestors.push(node);
      next.push(answer === 'skip' ? node.children.length : 0);
    } else {
      next.pop();
      if (call(leave, ancestors.pop()!) === 'stop') return;
    }
    node = ancestors.at(-1)?.children[next[next.length - 1]!++];
  } while (ancestors.length > 0);
}
