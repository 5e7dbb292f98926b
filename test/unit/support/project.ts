import { defaultOptions } from '../../../src/config/options';
import { allStructs } from '../../../src/go/structs';
import { machineWithoutGo } from '../../../src/workspace/file-system';
import { memoryFileSystem } from '../../../src/workspace/memory-file-system';
import { Workspace } from '../../../src/workspace/workspace';

/**
 * Several files in one string, each under a line `-- name --`. The indentation of the first such
 * line is taken off, and ´ stands for a backtick.
 */
export function filesOf(archive) {
  const indent = /^[ \t]*(?=-- )/m.exec(archive)?.[0] ?? '';
  const text = archive.replaceAll(`\n${indent}`, '\n').replaceAll('´', '`');
  const [, ...parts] = text.split(/^-- (.+) --\n/m);
  const files = {};
  for (let i = 0; i < parts.length; i += 2) files[parts[i]] = `${parts[i + 1].trimEnd()}\n`;
  return files;
}

/** A name is under /project unless it starts with a slash. */
export const pathOf = (name) => (name.startsWith('/') ? name : `/project/${name}`);

/**
 * A workspace over such files in memory. The module cache is /cache and GOROOT /goroot. With `slow`,
 * the file system answers later, as an editor's does. The other options are settings.
 */
export function projectOf(archive, { env = {}, slow = false, ...settings } = {}) {
  const texts = new Map(
    Object.entries(filesOf(archive)).map(([name, text]) => [pathOf(name), text]),
  );
  const memory = memoryFileSystem(texts);
  const reads = [];
  const answer = (value) => (slow ? Promise.resolve(value) : value);
  const notes = [];
  const workspace = new Workspace({
    fileSystem: {
      read: (path) => (reads.push(path), answer(memory.read(path))),
      list: (folder) => answer(memory.list(folder)),
    },
    machine: { ...machineWithoutGo, env: { GOMODCACHE: '/cache', GOROOT: '/goroot', ...env } },
    onNote: (note) => notes.push(note),
  });
  const options = { ...defaultOptions, ...settings };
  const context = (name) => workspace.contextOf(pathOf(name), options);
  return {
    workspace,
    options,
    notes,
    /** Every path that was asked for, in order. */
    reads,
    context,
    query: (name, work) => workspace.query(pathOf(name), options, work),
    text: (name) => texts.get(pathOf(name)),
    /** The struct of that name in a file, with its context. */
    site(name, struct = 'T') {
      const found = context(name);
      return {
        context: found,
        struct: allStructs(found.file).find((each) => each.name === struct),
      };
    },
    /** Changes a file on disk, or without a text deletes it. */
    write(name, text) {
      const path = pathOf(name);
      const change = texts.has(path) && text !== undefined ? 'content' : 'replaced';
      if (text === undefined) texts.delete(path);
      else texts.set(path, text.replaceAll('´', '`'));
      workspace.noteChange(path, change);
    },
    /** Replaces the first `from` in a file on disk. */
    edit(name, from, to) {
      this.write(name, this.text(name).replace(from.replaceAll('´', '`'), to));
    },
  };
}
