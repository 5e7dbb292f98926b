// The one owner of files, unsaved text, modules, packages, configuration and every cache that spans
// files. The editor, the command and the library each make one over their own file system.
import {
  configFileNames,
  createConfigLoader,
  type ConfigLoader,
  type GivenLayers,
} from '../config/loader';
import type { Config } from '../config/merge';
import type { Options } from '../config/options';
import type { ConfigProblem } from '../config/problems';
import type { Context } from '../context';
import type { GoFile } from '../go/file';
import { baseName, parentOf, resolvePath } from '../util/paths';
import { inSlices, type Steps } from '../util/steps';
import { createContext } from './contexts';
import { machineWithoutGo, type FileSystem, type Machine } from './file-system';
import { Files } from './files';
import { needAll, untilLoaded } from './loading';
import { Project } from './project';
import type { Tree } from './tree';

export interface WorkspaceOptions {
  readonly fileSystem: FileSystem;
  readonly machine?: Machine;
  /** Told once of each thing that leaves types unknown, such as a damaged go.mod. */
  readonly onNote?: (note: ConfigProblem) => void;
}

export class Workspace {
  private readonly fileSystem: FileSystem;
  private readonly files: Files;
  private readonly project: Project;
  private readonly home: string | undefined;
  private loadConfig: ConfigLoader;
  private readonly told = new Set<string>();
  private queries = 0;

  constructor({ fileSystem, machine = machineWithoutGo, onNote }: WorkspaceOptions) {
    this.fileSystem = fileSystem;
    this.files = new Files(fileSystem, (source, message, line) => {
      const note = { source, line, message };
      if (this.isNews(note)) onNote?.(note);
    });
    this.project = new Project(this.files, machine);
    const home = machine.env[machine.os === 'windows' ? 'USERPROFILE' : 'HOME'];
    this.home = home ? resolvePath('', home) : undefined;
    this.loadConfig = this.newConfigLoader();
  }

  /** The configuration of a Go file, which need not exist. An untitled one has no path. */
  configFor(path: string | undefined, given?: GivenLayers): Promise<Config> {
    return this.loadConfig(path, given);
  }

  /** True the first time that it is given a problem, so that each is told once. */
  isNews(problem: ConfigProblem): boolean {
    const id = JSON.stringify(problem);
    return !this.told.has(id) && Boolean(this.told.add(id));
  }

  /**
   * A Go file, unsaved text included. Throws a UserError if it cannot be read or is past a limit.
   * This and `contextOf` need a query around them, unless the file system is synchronous.
   */
  fileAt(path: string): GoFile {
    const source = this.files.source(path);
    const file = source.file();
    if (source.problem) throw source.problem;
    return file;
  }

  contextOf(path: string, options: Options): Context {
    return createContext(this.project, this.fileAt(path), options);
  }

  /** What another version of the project is compared with. These need a query too. */
  goFilesIn(folder: string | undefined): string[] {
    return folder === undefined ? [] : this.files.goFilesIn(folder);
  }

  fileOrEmptyAt(path: string): GoFile {
    return this.files.source(path).file();
  }

  textAt(path: string): string | undefined {
    return this.files.text(path);
  }

  /** Runs `work` on a file, loading what it turns out to need. It may run more than once. */
  query<T>(path: string, options: Options, work: (context: Context) => T | Promise<T>): Promise<T> {
    return this.whileLoading(() => work(this.contextOf(path, options)));
  }

  /**
   * The same for long work, which is done in slices and starts again if any file changes in a pause.
   * Undefined if it is cancelled.
   */
  async querySteps<T>(
    path: string,
    options: Options,
    work: (context: Context) => Steps<T>,
    isCancelled: () => boolean = () => false,
  ): Promise<T | undefined> {
    while (!isCancelled()) {
      let version = 0;
      const isOutdated = (): boolean => this.files.version !== version || isCancelled();
      const result = await this.query(path, options, (context) => {
        version = this.files.version;
        return isCancelled() ? undefined : inSlices(work(context), isOutdated);
      });
      if (!isOutdated()) return result;
    }
    return undefined;
  }

  /** The Go files that a command acts on when it is given this folder. */
  async treeAt(root: string): Promise<Tree> {
    const { treeAt } = await import('./tree');
    this.files.forgetBytes();
    return this.whileLoading(() => treeAt(this.files, root));
  }

  /** The folders of the modules that the files lie in. */
  moduleFoldersOf(paths: readonly string[]): string[] {
    const builds = needAll([...new Set(paths.map(parentOf))], (folder) =>
      this.project.buildFor(folder),
    );
    return [...new Set(builds.flatMap(({ modules }) => modules?.own.folder ?? []))];
  }

  /** The required modules whose types were asked for, and that are not on disk. */
  missingModules(): string[] {
    return [...this.project.missingModules].sort();
  }

  /** `read` gives the text that stands in for the file on disk. Without it, the disk counts again. */
  setText(path: string, read: (() => string) | undefined): void {
    this.files.setText(path, read);
  }

  /** Takes in a change on disk, and says whether it can matter. `replaced`: it came or went. */
  noteChange(path: string, change: 'content' | 'replaced'): boolean {
    const { version } = this.files;
    if (change === 'content') this.files.noteChange(path);
    else this.files.noteReplaced(path);
    const isConfig = configFileNames.includes(baseName(path));
    if (isConfig) this.loadConfig = this.newConfigLoader();
    return isConfig || this.files.version !== version;
  }

  /** Reads the folder of a file again, for an edit that must not rely on a file watcher. */
  async refreshAround(path: string): Promise<void> {
    const folder = parentOf(path);
    if (folder !== undefined) await this.files.refresh(folder);
  }

  /** Nobody watches the module cache, so this is how we learn of a `go mod download`. */
  retryMissingModules(): boolean {
    if (this.project.missingModules.size === 0) return false;
    this.project.missingModules.clear();
    this.files.forgetAbsent();
    return true;
  }

  /** Frees the texts that have not been used for longest, if they are many. A query does it itself. */
  trim(): void {
    for (const folder of this.files.trim()) this.project.packages.forget(folder);
  }

  private async whileLoading<T>(work: () => T | Promise<T>): Promise<T> {
    this.queries++;
    try {
      return await untilLoaded(work);
    } finally {
      // What one query has loaded must still be there when it runs again.
      if (--this.queries === 0) this.trim();
    }
  }

  private newConfigLoader(): ConfigLoader {
    return createConfigLoader(async (path) => this.fileSystem.read(path), this.home);
  }
}
