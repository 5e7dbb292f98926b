// A package is the files of a folder that Go would compile together.
import {
  constraintHolds,
  nameSuits,
  platformFor,
  isTestFile,
  type Platform,
} from '../go/build-constraints';
import type { GoFile } from '../go/file';
import { mostCommonFirst } from '../util/lists';
import { baseName, parentOf } from '../util/paths';
import type { Build, Owner } from './build';
import type { Files } from './files';
import { needAll } from './loading';
import type { Source } from './source';

/** The same object for as long as none of its files changes, so it is a good key for a cache. */
export interface GoPackage {
  /** From the package clause. */
  readonly name: string | undefined;
  readonly folder: string;
  /** Undefined outside a module. */
  readonly importPath: string | undefined;
  readonly owner: Owner;
  readonly sources: readonly Source[];
  /** A file of its folder that could not be read, and may hold what we fail to find. */
  readonly unreadable: Source | undefined;
  /** Finds the package again after a change; see `Packages.byId`. */
  readonly id: string;
}

/** What picks a package's files out of its folder. */
interface PackageSpec {
  readonly folder: string;
  readonly importPath: string | undefined;
  readonly owner: Owner;
  readonly tests: boolean;
  readonly platform: Platform;
  /** Absent for an imported package, whose files say what it is called. */
  readonly clause?: { readonly name: string | undefined };
}

const specsById = new Map<string, PackageSpec>();
const idsBySpec = new Map<string, string>();

/** The same in every workspace. It is part of each recorded question, so it must be short. */
function idOf(spec: PackageSpec): string {
  const key = JSON.stringify(spec);
  let id = idsBySpec.get(key);
  if (id === undefined) {
    idsBySpec.set(key, (id = String(idsBySpec.size)));
    specsById.set(id, spec);
  }
  return id;
}

export class Packages {
  private readonly byFolder = new Map<string, Map<string, { stamp: string; found: GoPackage }>>();
  /** Working out a spec takes longer than all the rest of a look-up. */
  private readonly idsByBuild = new WeakMap<Build, Map<string, string>>();

  constructor(private readonly files: Files) {}

  /** The package as one of its files sees it. Only a test sees the other tests. */
  around({ path, packageName: name, constraint }: GoFile, build: Build): GoPackage {
    const folder = parentOf(path);
    if (folder === undefined) return packageOfOne(name, undefined, 'project', []);
    const tests = isTestFile(path);
    const platform = platformFor(baseName(path), constraint, build.platform);
    const other = platform === build.platform ? '' : JSON.stringify(platform);
    return this.inBuild(build, `around ${tests} ${name ?? ''} ${other} ${folder}`, () => ({
      folder,
      importPath: build.importPathOf(folder),
      owner: build.ownerOf(folder),
      tests,
      platform,
      clause: { name },
    }));
  }

  /** The package that an import of the folder brings. */
  imported(folder: string, importPath: string | undefined, build: Build, tests = false): GoPackage {
    const specFor = (platform: Platform): PackageSpec => ({
      folder,
      importPath,
      owner: build.ownerOf(folder),
      tests,
      platform,
    });
    const key = `imported ${tests} ${importPath ?? ''} ${folder}`;
    const found = this.inBuild(build, key, () => specFor(build.platform));
    const other =
      found.sources.length > 0
        ? undefined
        : this.files.goFilesIn(folder).find((path) => !isTestFile(path));
    if (other === undefined) return found;
    // A package for another system is imported only by files for that system.
    const { constraint } = this.files.source(other).header;
    return this.byId(idOf(specFor(platformFor(baseName(other), constraint, build.platform))));
  }

  byId(id: string): GoPackage {
    const spec = specsById.get(id)!;
    const stamp = this.files.stampOf(spec.folder);
    const variants = this.byFolder.get(spec.folder) ?? new Map<string, never>();
    const known = variants.get(id);
    if (known?.stamp === stamp) return known.found;
    const now = this.read(spec, id);
    const found = known && isSame(known.found, now) ? known.found : now;
    this.byFolder.set(spec.folder, new Map(variants).set(id, { stamp, found }));
    return found;
  }

  forget(folder: string): void {
    this.byFolder.delete(folder);
  }

  private inBuild(build: Build, key: string, spec: () => PackageSpec): GoPackage {
    let ids = this.idsByBuild.get(build);
    if (!ids) this.idsByBuild.set(build, (ids = new Map<string, string>()));
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = idOf(spec())));
    return this.byId(id);
  }

  private read(spec: PackageSpec, id: string): GoPackage {
    const { folder, importPath, owner, tests, platform, clause } = spec;
    const paths = this.files
      .goFilesIn(folder)
      .filter((path) => (tests || !isTestFile(path)) && nameSuits(baseName(path), platform));
    const all = needAll(paths, (path) => this.files.source(path));
    const compiled = all.filter(({ header }) => constraintHolds(header.constraint, platform));
    const name = clause ? clause.name : importedName(compiled);
    const sources = compiled.filter(
      ({ header, problem }) => header.packageName === name && !problem,
    );
    const unreadable = all.find(({ problem }) => problem);
    return { name, folder, importPath, owner, sources, unreadable, id };
  }
}

/** A package that lies in no folder: that of an untitled file, or one of our built-in outlines. */
export function packageOfOne(
  name: string | undefined,
  importPath: string | undefined,
  owner: Owner,
  sources: readonly Source[],
): GoPackage {
  return { name, folder: '', importPath, owner, sources, unreadable: undefined, id: '' };
}

/** A stray generator or example beside a package must not rename it. */
function importedName(sources: readonly Source[]): string | undefined {
  const names = mostCommonFirst(
    sources.flatMap(({ header, isTest }) => (isTest ? [] : (header.packageName ?? []))),
  );
  return names.find((name) => name !== 'main' && name !== 'documentation') ?? names[0];
}

function isSame(a: GoPackage, b: GoPackage): boolean {
  return (
    a.unreadable === b.unreadable &&
    a.sources.length === b.sources.length &&
    a.sources.every((source, i) => source === b.sources[i])
  );
}
