// The files that a command acts on when it is given a folder: Go's `./...`, less what git ignores,
// and with nested modules. As in git, no rule hides a tracked file.
import { baseName, foldersUpFrom, parentOf } from '../util/paths';
import type { Files } from './files';
import { descend, isIgnored, readRules, type Ignored } from './ignored';
import { needAll } from './loading';
import { repositoryAt, type Repository } from './repository';
import { isGoFile, isPackageFolder } from './walk';

export interface Tree {
  /** Folder by folder, in the order of their names. */
  readonly files: readonly { readonly path: string; readonly link: boolean }[];
  readonly unreadable: readonly { readonly folder: string; readonly problem: string }[];
}

/** What git makes of the entries of one folder. */
interface GitView {
  readonly rules: Ignored;
  readonly repository?: Repository;
  /** The folder is ignored, and was entered only for its tracked files. */
  readonly onlyTracked?: boolean;
}

export function treeAt(files: Files, root: string): Tree {
  function visit(folder: string, inherited: GitView): Tree {
    const { entries = [], problem } = files.list(folder);
    const { rules, repository, onlyTracked } = withOwnRules(files, folder, inherited);
    const ignores = (name: string): boolean => onlyTracked || isIgnored(rules, name);
    const tracks = (name: string): boolean => repository?.tracks(`${folder}/${name}`) ?? false;
    const below = needAll(entries.filter(isPackageFolder), ({ name }) => {
      const ignored = ignores(`${name}/`);
      if (ignored && !tracks(name)) return [];
      const view = { rules: descend(rules, name), repository, onlyTracked: ignored };
      return visit(`${folder}/${name}`, view);
    }).flat();
    const own = entries
      .filter((entry) => isGoFile(entry) && (!ignores(entry.name) || tracks(entry.name)))
      .map(({ name, link = false }) => ({ path: `${folder}/${name}`, link }));
    return {
      files: [...own, ...below.flatMap((tree) => tree.files)],
      unreadable: problem ? [{ folder, problem }] : below.flatMap((tree) => tree.unreadable),
    };
  }
  return visit(root, inheritedBy(files, root));
}

/** What a folder inherits from those above it, up to the root of its repository if it is in one. */
function inheritedBy(files: Files, folder: string): GitView {
  const way: string[] = [];
  let view: GitView = { rules: [] };
  for (const at of foldersUpFrom(folder)) {
    if (has(files, at, '.git')) {
      for (const step of way) {
        const { rules, repository } = withOwnRules(files, parentOf(step)!, view);
        view = { rules: descend(rules, baseName(step)), repository };
      }
      break;
    }
    way.unshift(at);
  }
  return view;
}

/** Adds the folder's own ignore file. The rules of an outer repository end at an inner one. */
function withOwnRules(files: Files, folder: string, inherited: GitView): GitView {
  const repository = has(files, folder, '.git') && repositoryAt(files, folder);
  const weaker = repository ? { rules: readRules(repository.exclude), repository } : inherited;
  if (!has(files, folder, '.gitignore')) return weaker;
  const own = readRules(files.text(`${folder}/.gitignore`) ?? '');
  return { ...weaker, rules: [...own, ...weaker.rules] };
}

function has(files: Files, folder: string, name: string): boolean {
  return files.list(folder).entries?.some((entry) => entry.name === name) ?? false;
}
