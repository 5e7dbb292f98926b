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

export class Packages {
  private readonly byFolder = new Map<string, Map<string, { stamp: string; found: GoPackage }>>();

  constructor(private readonly files: Files) {}

  /** The package as one of its files sees it. Only a test sees the other tests. */
  around(file: GoFile, build: Build): GoPackage {
    const folder = parentOf(file.path);
    const name = file.packageName;
    if (folder === undefined) return packageOfOne(name, undefined, 'project', []);
    return this.get({
      folder,
      importPath: build.importPathOf(folder),
      owner: build.ownerOf(folder),
      tests: isTestFile(file.path),
      platform: platformFor(baseName(file.path), file.constraint, build.platform),
      clause: { name },
    });
  }

  /** The package that an import of the folder brings. */
  imported(folder: string, importPath: string | undefined, build: Build, tests = false): GoPackage {
    const spec = {
      folder,
      importPath,
      owner: build.ownerOf(folder),
      tests,
      platform: build.platform,
    };
    const found = this.get(spec);
    const other =
      found.sources.length > 0
        ? undefined
        : this.files.goFilesIn(folder).find((path) => !isTestFile(path));
    if (other === undefined) return found;
    // A package for another system is imported only by files for that system.
    const { constraint } = this.files.source(other).header;
    return this.get({ ...spec, platform: platformFor(baseName(other), constraint, spec.platform) });
  }

  byId(id: string): GoPackage {
    return this.get(JSON.parse(id) as PackageSpec, id);
  }

  forget(folder: string): void {
    this.byFolder.delete(folder);
  }

  private get(spec: PackageSpec, id = JSON.stringify(spec)): GoPackage {
    const stamp = this.files.stampOf(spec.folder);
    const variants = this.byFolder.get(spec.folder) ?? new Map<string, never>();
    const known = variants.get(id);
    if (known?.stamp === stamp) return known.found;
    const now = this.read(spec, id);
    const found = known && isSame(known.found, now) ? known.found : now;
    this.byFolder.set(spec.folder, new Map(variants).set(id, { stamp, found }));
    return found;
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
