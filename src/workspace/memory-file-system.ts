import type { FileSystem, FolderEntry } from './file-system';

/** A file system of texts by absolute path. It follows later changes to the map. */
export function memoryFileSystem(texts: ReadonlyMap<string, string> = new Map()): FileSystem {
  return {
    read: (path) => (texts.has(path) ? new TextEncoder().encode(texts.get(path)) : undefined),
    list(folder) {
      const prefix = folder.endsWith('/') ? folder : `${folder}/`;
      const entries = new Map<string, FolderEntry>();
      for (const path of texts.keys()) {
        if (!path.startsWith(prefix)) continue;
        const [name = '', below] = path.slice(prefix.length).split('/', 2);
        entries.set(name, { name, kind: below === undefined ? 'file' : 'folder' });
      }
      return entries.size > 0 ? [...entries.values()] : undefined;
    },
  };
}
