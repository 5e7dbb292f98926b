// Turns an import path into a folder, by the rules of go.dev/ref/mod: the standard library, the
// main modules, vendor/, replacements and the module cache. Nothing is downloaded or guessed.
import type { Platform } from '../go/build-constraints';
import { minorVersion } from '../go/go-mod';
import { once } from '../util/once';
import { foldersUpFrom, isWithin } from '../util/paths';
import type { Files } from './files';
import { releaseOf, type GoEnv } from './go-env';
import { needAll } from './loading';
import {
  allVersions,
  cacheFolderOf,
  downloadOf,
  listedVersions,
  sourceOf,
} from './module-versions';
import type { GoModule, MainModules } from './modules';

/** Whose code a folder holds. Only that of the `project` is ever changed. */
export type Owner = 'project' | 'vendor' | 'module-cache' | 'goroot' | 'built-in';

/** Why an import leads nowhere. */
export interface Missing {
  /** A phrase for the user, without a full stop. */
  readonly reason: string;
  /** The required module that `go mod download` would bring. */
  readonly module?: string;
}

export type Location = { readonly folder: string } | Missing;

/** The dependencies as one module sees them. A file outside any module has the standard library. */
export class Build {
  readonly platform: Platform;
  /** The modules that go.mod requires directly. */
  readonly directRequirements: readonly string[];
  private readonly goroot: string | undefined;
  private readonly locations = new Map<string, Location>();
  private readonly listed = once(() => listedVersions(this.modules!));
  private readonly all = once(() => allVersions(this.modules!, this.files, this.env.moduleCache));

  constructor(
    private readonly files: Files,
    private readonly env: GoEnv,
    readonly modules: MainModules | undefined,
  ) {
    this.goroot = this.downloadedToolchain() ?? env.goroot;
    this.platform = { ...env.platform, release: releaseOf(files, this.goroot) };
    const requires = modules?.own.requires ?? [];
    this.directRequirements = requires.flatMap(({ path, indirect }) => (indirect ? [] : path));
  }

  /** `importer` is a folder. It matters because the standard library has a vendor/ of its own. */
  locate(importPath: string, importer: string): Location {
    if (!isStandard(importPath) && this.ownerOf(importer) === 'goroot')
      return this.packageAt(`${this.goroot}/src/vendor/${importPath}`) ?? notProvided(importPath);
    let location = this.locations.get(importPath);
    if (!location) this.locations.set(importPath, (location = this.search(importPath)));
    return location;
  }

  ownerOf(folder: string): Owner {
    if (this.goroot !== undefined && isWithin(folder, `${this.goroot}/src`)) return 'goroot';
    const { moduleCache } = this.env;
    // The pattern knows a cache that the environment did not tell us of.
    if ((moduleCache && isWithin(folder, moduleCache)) || /\/pkg\/mod\/.*@v\d/.test(folder))
      return 'module-cache';
    const roots = [this.modules?.own, this.modules?.work];
    return roots.some((root) => root && isWithin(folder, `${root.folder}/vendor`))
      ? 'vendor'
      : 'project';
  }

  /** Undefined outside a module. */
  importPathOf(folder: string): string | undefined {
    const module = this.modules?.all
      .filter((each) => isWithin(folder, each.folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
    if (module?.module === undefined) return undefined;
    const rest = folder.slice(module.folder.length);
    if (rest.startsWith('/vendor/')) return rest.slice('/vendor/'.length);
    return module.module === 'std' ? rest.slice(1) : module.module + rest;
  }

  private search(importPath: string): Location {
    if (/(?:^|\/)\.{0,2}(?:\/|$)|\\/.test(importPath)) return notProvided(importPath);
    const standard =
      isStandard(importPath) && this.goroot !== undefined
        ? this.packageAt(`${this.goroot}/src/${importPath}`)
        : undefined;
    const found = standard ?? this.inMainModules(importPath) ?? this.inDependencies(importPath);
    if (found) return found;
    if (this.modules?.all.some(({ module }) => module && isWithin(importPath, module)))
      return { reason: `this module has no package ${importPath}` };
    if (isStandard(importPath) && this.goroot === undefined)
      return {
        reason: `Go is not installed, or not on PATH, so package ${importPath} cannot be read`,
      };
    return this.modules?.all.length
      ? notProvided(importPath)
      : { reason: `there is no go.mod to find package ${importPath} by` };
  }

  private inMainModules(importPath: string): Location | undefined {
    for (const { module, folder } of this.modules?.all ?? []) {
      const found = module && this.inLocalTree(folder, module, importPath);
      if (found) return found;
    }
    return undefined;
  }

  private inDependencies(importPath: string): Location | undefined {
    if (!this.modules) return undefined;
    const vendor = this.vendorFolder();
    if (vendor !== undefined) {
      const reason = `package ${importPath} is not in vendor/; run go mod vendor`;
      return (
        this.packageAt(`${vendor}/${importPath}`) ??
        (isStandard(importPath) ? undefined : { reason })
      );
    }
    // Before Go 1.17, go.mod did not list the modules that only dependencies import.
    const isComplete = (minorVersion(this.modules.own.go) ?? 16) >= 17;
    return (
      this.inModules(this.listed(), importPath) ??
      (isComplete ? undefined : this.inModules(this.all(), importPath))
    );
  }

  /** Any module whose path is a prefix may hold the package: `a/b/c` can be in `a` or in `a/b`. */
  private inModules(
    versions: ReadonlyMap<string, string>,
    importPath: string,
  ): Location | undefined {
    const candidates = [...foldersUpFrom(importPath)].filter((module) => versions.has(module));
    const found = needAll(candidates, (module) =>
      this.inModule(module, versions.get(module)!, importPath),
    ).filter((location) => location !== undefined);
    const present = found.filter((location) => 'folder' in location);
    if (present.length > 1) return { reason: `several modules provide package ${importPath}` };
    return present[0] ?? found[0];
  }

  private inModule(module: string, version: string, importPath: string): Location | undefined {
    const source = sourceOf(this.modules!, module, version);
    if ('folder' in source) {
      return this.files.list(source.folder).entries
        ? this.inLocalTree(source.folder, module, importPath)
        : (this.packageAt(source.folder) ?? {
            reason: `module ${module} is replaced by ${source.folder}, which does not exist`,
          });
    }
    const { moduleCache } = this.env;
    const root = cacheFolderOf(moduleCache ?? '', source);
    if (
      moduleCache &&
      this.files.text(`${downloadOf(moduleCache, source)}.partial`) === undefined
    ) {
      const found = this.packageAt(root + importPath.slice(module.length));
      if (found || this.files.list(root).entries) return found;
    }
    const reason = `module ${source.path}@${source.version} is not on disk; run go mod download`;
    return { reason, module: source.path };
  }

  /** Below a nested go.mod, folders belong to another module. */
  private inLocalTree(root: string, module: string, importPath: string): Location | undefined {
    if (!isWithin(importPath, module)) return undefined;
    const folder = root + importPath.slice(module.length);
    const between = [...foldersUpFrom(folder)].filter((each) => each.length > root.length);
    const nested = needAll(between, (each) => this.files.text(`${each}/go.mod`) !== undefined);
    return nested.includes(true) ? undefined : this.packageAt(folder);
  }

  private packageAt(folder: string): Location | undefined {
    const { problem } = this.files.list(folder);
    if (problem === undefined)
      return this.files.goFilesIn(folder).length > 0 ? { folder } : undefined;
    this.files.note(folder, `The folder cannot be read: ${problem}.`);
    return { reason: `${folder} cannot be read: ${problem}` };
  }

  private vendorFolder(): string | undefined {
    const root: GoModule | undefined = this.modules?.work ?? this.modules?.own;
    const { modFlag } = this.env;
    if (!root || (modFlag ? modFlag !== 'vendor' : (minorVersion(root.go) ?? 0) < 14))
      return undefined;
    const list = this.files.text(`${root.folder}/vendor/modules.txt`);
    const suits = list?.startsWith('## workspace') === (this.modules?.work !== undefined);
    return suits ? `${root.folder}/vendor` : undefined;
  }

  /** For a module that needs a newer Go than the installed one, Go puts that one in the cache. */
  private downloadedToolchain(): string | undefined {
    const { go = '', toolchain = '' } = this.modules?.work ?? this.modules?.own ?? {};
    const { moduleCache, platform } = this.env;
    const wanted = [toolchain.replace(/^go/, ''), go].find(
      (version) => (minorVersion(version) ?? 0) > (platform.release ?? 0),
    );
    if (!wanted || !moduleCache) return undefined;
    const version = /^\d+\.\d+$/.test(wanted) ? `${wanted}.0` : wanted;
    const root = `${moduleCache}/golang.org/toolchain@v0.0.1-go${version}.${platform.os}-${platform.arch}`;
    return this.files.list(`${root}/src`).entries && root;
  }
}

function isStandard(importPath: string): boolean {
  return !importPath.split('/', 1)[0]!.includes('.');
}

function notProvided(importPath: string): Missing {
  return { reason: `no module that go.mod requires has package ${importPath}; run go mod tidy` };
}
