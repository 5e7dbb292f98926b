import type { Context } from '../context';
import { parentOf } from '../util/paths';
import type { GoPackage } from './packages';

/**
 * The module's other packages, by their distance in the tree of folders and then by name. Each is
 * read only when the loop gets to it, so a caller that stops early pays little in a large module.
 */
export function* nearbyPackages({ package: own, project, build }: Context): Iterable<GoPackage> {
  const root = build.modules?.own.folder;
  if (root === undefined || own.owner !== 'project') return;
  const { files, packages } = project;
  const seen = new Set<string>();
  // Whole lists are queued, since a folder may have hundreds below it.
  const queue: (readonly string[])[] = [[own.folder]];
  for (const folders of queue) {
    for (const folder of folders) {
      if (seen.has(folder)) continue;
      seen.add(folder);
      if (folder !== own.folder && files.goFilesIn(folder).length > 0) {
        const found = packages.imported(folder, build.importPathOf(folder), build);
        if (found.sources.length > 0) yield found;
      }
      if (folder.length > root.length) queue.push([parentOf(folder)!]);
      queue.push(project.subfoldersOf(folder));
    }
  }
}
