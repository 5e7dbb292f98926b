// Which tasks must run again when a file changes: those that used a declaration of it that is now
// different, or that looked in its package for a name that it now declares.
import type { GoFile } from '../go/file';
import { parentOf } from '../util/paths';
import { fileScopeKey } from '../workspace/tracked';
import { labelsOf } from './addresses';

interface Watch<Task> {
  /** Of the declaration that was found; none if the name was looked for in vain. */
  readonly identity: object | undefined;
  readonly tasks: Set<Task>;
}

interface WatchedFile<Task> {
  readonly scope: string;
  readonly byLabel: Map<string, Watch<Task>>;
}

const scopeOf = (file: GoFile): string =>
  `${fileScopeKey(file)}${file.constraint}${file.generated}`;

/** A watch ends when it fires. One that its task no longer needs costs a needless run, once. */
export class Watches<Task> {
  private readonly files = new Map<string, WatchedFile<Task>>();
  /** By folder, by name, and then by the path at which it was found. */
  private readonly names = new Map<string, Map<string, Map<string | undefined, Set<Task>>>>();

  onDeclaration(task: Task, file: GoFile, label: string): void {
    let watched = this.files.get(file.path);
    if (!watched)
      this.files.set(file.path, (watched = { scope: scopeOf(file), byLabel: new Map() }));
    let watch = watched.byLabel.get(label);
    if (!watch) {
      watch = { identity: labelsOf(file).declarations.get(label)?.identity, tasks: new Set() };
      watched.byLabel.set(label, watch);
    }
    watch.tasks.add(task);
  }

  onName(task: Task, folder: string, name: string, foundAt: string | undefined): void {
    const byName = this.names.get(folder) ?? new Map<string, Map<string | undefined, Set<Task>>>();
    const byPath = byName.get(name) ?? new Map<string | undefined, Set<Task>>();
    byPath.set(foundAt, (byPath.get(foundAt) ?? new Set()).add(task));
    this.names.set(folder, byName.set(name, byPath));
  }

  /** The tasks that the new version of a file concerns. */
  *fire(file: GoFile): Iterable<Task> {
    const { declarations } = labelsOf(file);
    const watched = this.files.get(file.path);
    const keepsScope = watched?.scope === scopeOf(file);
    if (!keepsScope) this.files.delete(file.path);
    for (const [label, { identity, tasks }] of watched?.byLabel ?? []) {
      if (keepsScope && declarations.get(label)?.identity === identity) continue;
      watched!.byLabel.delete(label);
      yield* tasks;
    }
    const byName = this.names.get(parentOf(file.path) ?? '');
    for (const name of byName ? declarations.keys() : []) {
      const byPath = byName!.get(name);
      if (!byPath) continue;
      for (const [path, tasks] of byPath) {
        if (path === file.path) continue;
        byPath.delete(path);
        yield* tasks;
      }
    }
  }
}
