import type { Revision } from '../../workspace/revisions';
import { gitRecords } from './run';

export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  /** The name of its object. */
  readonly id: string;
}

/** By absolute path. */
export type Tree = ReadonlyMap<string, TreeEntry>;

const trees = new WeakMap<Revision, Promise<Tree>>();

/** All that a revision holds, listed once. */
export function treeOf(revision: Revision): Promise<Tree> {
  let tree = trees.get(revision);
  if (!tree) trees.set(revision, (tree = readTree(revision)));
  return tree;
}

async function readTree({ root, commit }: Revision): Promise<Tree> {
  const tree = new Map<string, TreeEntry>();
  // Each is "MODE TYPE ID", a tab, and the path.
  for (const record of await gitRecords(root, 'ls-tree', '-r', '-z', commit)) {
    const tab = record.indexOf('\t');
    const [mode, , id = ''] = record.slice(0, tab).split(' ');
    const kind = mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
    tree.set(`${root}/${record.slice(tab + 1)}`, { kind, id });
  }
  return tree;
}
