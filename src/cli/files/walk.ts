import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import { descend, skipsFile, skipsFolder, type Ignored } from '../../workspace/ignored';
import { explain, Failure, reportFailure } from '../failures';
import { inheritedBy, withOwnRules } from './gitignore';
import { identityOf } from './paths';

export interface Walked {
  /** Under the root as the user spelt it. */
  readonly path: string;
  readonly identity: string;
}

/** The Go files of a tree, in order. As in Go, links to folders are not followed, so none can loop. */
export function walk(root: string): Walked[] {
  const found: Walked[] = [];

  function visit(prefix: string, real: string, inherited: Ignored): void {
    const entries = entriesOf(prefix || '.');
    const rules = withOwnRules(inherited, real, (name) => entries.some((e) => e.name === name));
    for (const entry of entries) {
      const { name } = entry;
      if (entry.isDirectory() || skipsFile(rules, name)) continue;
      const path = prefix + name;
      if (entry.isFile()) found.push({ path, identity: join(real, name) });
      else if (linksToFile(path)) found.push({ path, identity: identityOf(path) });
    }
    for (const { name } of entries.filter((entry) => entry.isDirectory())) {
      if (skipsFolder(rules, name)) continue;
      visit(prefix + name + sep, join(real, name), descend(rules, name));
    }
  }

  const real = identityOf(root);
  const folder = root.endsWith('/') || root.endsWith(sep) ? root : root + sep;
  const isHere = folder.startsWith('./') || folder.startsWith(`.${sep}`);
  visit(isHere ? folder.replace(/^\..\/*/, '') : folder, real, inheritedBy(real));
  return found;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    reportFailure(new Failure(`The folder cannot be read: ${explain(error)}.`, folder));
    return [];
  }
}

/** A link that leads nowhere, or round in a circle, holds no code. */
function linksToFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
