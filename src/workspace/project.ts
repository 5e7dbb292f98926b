// What the engine sees of the workspace. Every call is synchronous, and throws `NotLoaded` if it
// needs a file that an asynchronous file system has yet to give.
import { Build } from './build';
import { FileIndexes } from './file-index';
import type { Machine } from './file-system';
import type { Files } from './files';
import { readGoEnv, type GoEnv } from './go-env';
import { nearestFolderWith, readMainModules } from './modules';
import { Packages } from './packages';
import { moduleFiles, subfoldersInModule } from './walk';

/** All that follows from go.mod files and from which files exist. */
interface Layout {
  readonly version: number;
  env?: GoEnv;
  readonly buildsByFolder: Map<string | undefined, Build>;
  readonly buildsByModule: Map<string | undefined, Build>;
  readonly filesByRoot: Map<string, readonly string[]>;
  readonly subfolders: Map<string, readonly string[]>;
}

export class Project {
  readonly packages: Packages;
  readonly indexes: FileIndexes;
  /** The required modules whose types were asked for, and that are not on disk. */
  readonly missingModules = new Set<string>();
  private layout: Layout | undefined;

  constructor(
    readonly files: Files,
    private readonly machine: Machine,
  ) {
    this.packages = new Packages(files);
    this.indexes = new FileIndexes(files);
  }

  get env(): GoEnv {
    return (this.currentLayout().env ??= readGoEnv(this.files, this.machine));
  }

  /** The dependencies as the module around a folder sees them. */
  buildFor(folder: string | undefined): Build {
    const { buildsByFolder, buildsByModule } = this.currentLayout();
    let build = buildsByFolder.get(folder);
    if (build) return build;
    const root = nearestFolderWith(this.files, 'go.mod', folder);
    build = buildsByModule.get(root);
    if (!build) {
      const modules = root === undefined ? undefined : readMainModules(this.files, this.env, root);
      buildsByModule.set(root, (build = new Build(this.files, this.env, modules)));
    }
    buildsByFolder.set(folder, build);
    return build;
  }

  /** The Go files of the module at `root`, or of that folder alone if it has no go.mod. */
  filesOf(root: string): readonly string[] {
    const { filesByRoot } = this.currentLayout();
    let paths = filesByRoot.get(root);
    if (!paths) {
      const isModule = this.files.text(`${root}/go.mod`) !== undefined;
      paths = isModule ? moduleFiles(this.files, root) : this.files.goFilesIn(root);
      filesByRoot.set(root, paths);
    }
    return paths;
  }

  /** The folders directly below that may hold packages of the same module. */
  subfoldersOf(folder: string): readonly string[] {
    const { subfolders } = this.currentLayout();
    if (!subfolders.has(folder)) subfolders.set(folder, subfoldersInModule(this.files, folder));
    return subfolders.get(folder)!;
  }

  private currentLayout(): Layout {
    const version = this.files.layoutVersion;
    if (this.layout?.version !== version)
      this.layout = {
        version,
        buildsByFolder: new Map(),
        buildsByModule: new Map(),
        filesByRoot: new Map(),
        subfolders: new Map(),
      };
    return this.layout;
  }
}
