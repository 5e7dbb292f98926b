// An editor of the simplest kind, around the service: files in memory, and a prompt that takes notes.
import { readLayer } from '../../../src/config/layer';
import { runAction } from '../../../src/service/editing/run-action';
import { Service } from '../../../src/service/service';
import { applyEdits } from '../../../src/text/edits';
import { machineWithoutGo } from '../../../src/workspace/file-system';
import { memoryFileSystem } from '../../../src/workspace/memory-file-system';
import { filesOf, pathOf } from './project';

/** `archive` and the paths are as for `projectOf`. The file system answers later, as an editor's does. */
export function editorOf(archive, { folders = ['/project'], git, ...settings } = {}) {
  const disk = new Map(
    Object.entries(filesOf(archive)).map(([name, text]) => [pathOf(name), text]),
  );
  const memory = memoryFileSystem(disk);
  const layers = [readLayer('user settings', settings, (name) => name)];
  const editor = {
    /** The diagnostics of each `publish`, in order, with its path. */
    published: [],
    /** What the user was told: quiet messages, warnings and notes alike. */
    messages: [],
    questions: [],
    /** The answers to give to the next questions. */
    answers: [],
    bugs: [],
    /** What other tools report, by path. */
    others: new Map(),
    cursor: undefined,
    isCancelled: () => false,
  };
  const service = new Service({
    fileSystem: {
      read: async (path) => memory.read(path),
      list: async (folder) => memory.list(folder),
    },
    machine: () => ({ ...machineWithoutGo, env: { GOMODCACHE: '/cache', GOROOT: '/goroot' } }),
    folders: () => folders,
    git: () => git,
    settingsFor: () => layers,
    publish: (path, diagnostics) => editor.published.push({ path, diagnostics }),
    cursorIn: () => editor.cursor,
    othersIn: (path) => editor.others.get(path) ?? [],
    log: { info() {}, error: (error) => editor.bugs.push(error) },
    prompt: {
      pick: async (question) => (editor.questions.push(question), editor.answers.shift()),
      tell: (message) => editor.messages.push(message),
      warn: (message) => editor.messages.push(message),
      showNotes: (notes) =>
        editor.messages.push(
          ...notes.map(({ range, message }) => `${range.start.line + 1}: ${message}`),
        ),
      showConfigProblem: ({ message }) => editor.messages.push(message),
      withProgress: (_, work) => work({ report() {}, isCancelled: () => editor.isCancelled() }),
    },
  });

  /** The codes on show in a file, each with its line from 1. */
  const shown = (name) =>
    (editor.published.findLast(({ path }) => path === pathOf(name))?.diagnostics ?? []).map(
      ({ code, range }) => `${range.start.line + 1} ${code}`,
    );

  function open(name) {
    const path = pathOf(name);
    const document = {
      path,
      version: 1,
      text: disk.get(path),
      getText: () => document.text,
      offsetOf: (part) => document.text.indexOf(part.replaceAll('´', '`')),
      /** An empty span before the first `part`. */
      at: (part) => ({ start: document.offsetOf(part), end: document.offsetOf(part) }),
      async apply(edits) {
        document.text = applyEdits(document.text, edits);
        document.version++;
        service.change(path, edits.toReversed());
      },
      /** Replaces the first `from`. */
      replace(from, to) {
        const start = document.offsetOf(from);
        void document.apply([{ start, end: start + from.length, text: to.replaceAll('´', '`') }]);
      },
      run: (request) => runAction(service, { path, ...request }, document.apply),
      shown: () => shown(name),
    };
    service.open(path, document);
    service.checker.watch(path);
    return document;
  }

  /** Changes a file on disk, or without a text deletes it. */
  function write(name, text) {
    const path = pathOf(name);
    const change = disk.has(path) && text !== undefined ? 'content' : 'replaced';
    if (text === undefined) disk.delete(path);
    else disk.set(path, text.replaceAll('´', '`'));
    service.noteChange(path, change);
  }

  return Object.assign(editor, { service, open, write, shown });
}
