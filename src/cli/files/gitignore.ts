import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { descend, readRules, type Ignored } from '../../workspace/ignored';

/** What a folder inherits from those above it, up to the root of its repository if it is in one. */
export function inheritedBy(folder: string): Ignored {
  const way: string[] = [];
  for (let at = folder; !existsSync(join(at, '.git')); at = dirname(at)) {
    if (dirname(at) === at) return [];
    way.unshift(at);
  }
  return way.reduce<Ignored>(
    (above, at) => descend(withOwnRules(above, dirname(at)), basename(at)),
    [],
  );
}

/** Adds the folder's own ignore file. `has` saves asking the disk where the folder was listed. */
export function withOwnRules(
  inherited: Ignored,
  folder: string,
  has = (name: string): boolean => existsSync(join(folder, name)),
): Ignored {
  const weaker = has('.git') ? rulesIn(join(folder, '.git', 'info', 'exclude')) : inherited;
  return has('.gitignore') ? [...rulesIn(join(folder, '.gitignore')), ...weaker] : weaker;
}

function rulesIn(path: string): Ignored {
  try {
    if (!statSync(path).isFile()) return [];
    return readRules(readFileSync(path, 'utf8'));
  } catch {
    // As in git, an ignore file that cannot be read ignores nothing.
    return [];
  }
}
