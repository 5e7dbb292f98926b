import ignore, { type Ignore } from 'ignore';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** One ignore file, as seen from a folder at or below its own. */
interface Rules {
  readonly patterns: Ignore;
  /** The way from the file's folder to this one: empty, or ending in a slash. */
  readonly prefix: string;
}

/** The ignore files that apply in a folder, the nearest first. */
export type Ignored = readonly Rules[];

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

/** `name` is an entry of the folder, with a final slash if it is a folder too. */
export function isIgnored(rules: Ignored, name: string): boolean {
  for (const { patterns, prefix } of rules) {
    const { ignored, unignored } = patterns.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules as a subfolder inherits them. */
export function descend(rules: Ignored, name: string): Ignored {
  return rules.map(({ patterns, prefix: above }) => {
    const prefix = `${above}${name}/`;
    if (!patterns.ignores(prefix)) return { patterns, prefix };
    // The user or a nearer file asked for this folder, so its being ignored must not hide its files.
    const exception = `!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { patterns: noPatterns().add(patterns).add(exception), prefix };
  });
}

function rulesIn(path: string): Ignored {
  try {
    if (!statSync(path).isFile()) return [];
    return [{ patterns: noPatterns().add(readFileSync(path, 'utf8')), prefix: '' }];
  } catch {
    // As in git, an ignore file that cannot be read ignores nothing.
    return [];
  }
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
