// Which files a tree holds, in the editor and in the terminal alike. As in Go, links to folders are
// not followed, so none can loop.
import { isGoFileName } from '../go/build-constraints';
import type { FolderEntry } from './file-system';
import type { Files } from './files';
import { needAll } from './loading';

/** Whether Go's `./...` would enter it. */
export function isPackageFolder({ name, kind, link }: FolderEntry): boolean {
  return kind === 'folder' && !link && !/^(?:[._]|vendor$|testdata$)/.test(name);
}

export function isGoFile({ name, kind }: FolderEntry): boolean {
  return kind === 'file' && isGoFileName(name);
}

/** The folders directly below that may hold packages of the same module. */
export function subfoldersInModule(files: Files, folder: string): string[] {
  const below = (files.list(folder).entries ?? [])
    // Go would look there too, but it holds thousands of folders and none of the user's code.
    .filter((entry) => isPackageFolder(entry) && entry.name !== 'node_modules')
    .map(({ name }) => `${folder}/${name}`);
  const listings = needAll(below, (each) => files.list(each));
  return below.filter((_, i) => !listings[i]!.entries?.some(({ name }) => name === 'go.mod'));
}

/** All Go files of the module at `root`. Those that git ignores count, as they are compiled too. */
export function moduleFiles(files: Files, root: string): string[] {
  const below = needAll(subfoldersInModule(files, root), (folder) => moduleFiles(files, folder));
  return files.goFilesIn(root).concat(below.flat());
}
