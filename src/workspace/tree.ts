// The files that a command acts on when it is given a folder: Go's `./...`, less what git ignores,
// and with nested modules.
import { baseName, foldersUpFrom, parentOf } from '../util/paths';
import type { Files } from './files';
import { descend, isIgnored, readRules, type Ignored } from './ignored';
import { needAll } from './loading';
import { isGoFile, isPackageFolder } from './walk';

export interface Tree {
  /** Folder by folder, in the order of their names. */
  readonly files: readonly { readonly path: string; readonly link: boolean }[];
  readonly unreadable: readonly { readonly folder: string; readonly problem: string }[];
}

export function treeAt(files: Files, root: string): Tree {
  function visit(folder: string, inherited: Ignored): Tree {
    const { entries = [], problem } = files.list(folder);
    const rules = withOwnRules(files, folder, inherited);
    const below = needAll(
      entries.filter((entry) => isPackageFolder(entry) && !isIgnored(rules, `${entry.name}/`)),
      ({ name }) => visit(`${folder}/${name}`, descend(rules, name)),
    );
    const own = entries
      .filter((entry) => isGoFile(entry) && !isIgnored(rules, entry.name))
      .map(({ name, link = false }) => ({ path: `${folder}/${name}`, link }));
    return {
      files: [...own, ...below.flatMap((tree) => tree.files)],
      unreadable: problem ? [{ folder, problem }] : below.flatMap((tree) => tree.unreadable),
    };
  }
  return visit(root, inheritedBy(files, root));
}

/** What a folder inherits from those above it, up to the root of its repository if it is in one. */
function inheritedBy(files: Files, folder: string): Ignored {
  const way: string[] = [];
  for (const at of foldersUpFrom(folder)) {
    if (has(files, at, '.git')) {
      return way.reduce<Ignored>(
        (above, step) => descend(withOwnRules(files, parentOf(step)!, above), baseName(step)),
        [],
      );
    }
    way.unshift(at);
  }
  return [];
}

/** Adds the folder's own ignore file. The rules of an outer repository end at an inner one. */
function withOwnRules(files: Files, folder: string, inherited: Ignored): Ignored {
  const rulesIn = (name: string): Ignored => readRules(files.text(`${folder}/${name}`) ?? '');
  const weaker = has(files, folder, '.git') ? rulesIn('.git/info/exclude') : inherited;
  return has(files, folder, '.gitignore') ? [...rulesIn('.gitignore'), ...weaker] : weaker;
}

function has(files: Files, folder: string, name: string): boolean {
  return files.list(folder).entries?.some((entry) => entry.name === name) ?? false;
}
