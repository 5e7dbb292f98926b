import { withAddedOptions } from './added-options';
import { customised, type CustomKeys } from './custom';
import { forGoVersion, minorOf, suitsGo } from './go-version';
import { libraries } from './libraries';
import { merged } from './merge';
import type { Evidence, KeyInfo, Library, OptionInfo } from './model';

export type { KeyInfo, OptionInfo } from './model';

/** The keys that we know, as they are to be read in one file. */
export interface Keys {
  /** The `go` line of the file's go.mod, if it has one. */
  readonly goVersion: string | undefined;
  get(key: string): KeyInfo | undefined;
  /** The user's keys, then the built-in ones with the most used first. */
  all(): KeyInfo[];
  /** The keys as they are if the package at this import path is known to read the struct. */
  readBy(importPath: string): Keys;
}

/** What the code around a file says about the libraries that read its tags. */
export interface LibraryEvidence {
  /** The import paths of the file. */
  readonly file?: readonly string[];
  /** Those of all the files in its package. */
  readonly package?: readonly string[];
  /** The modules that its go.mod requires directly. */
  readonly modules?: readonly string[];
  /** The `go` line of that go.mod, such as `1.24.0`. */
  readonly goVersion?: string;
}

const noCustomKeys: CustomKeys = {};
const cache = new WeakMap<CustomKeys, Map<string, Keys>>();

/**
 * Where libraries share a key, the file's imports decide, then the package's, then go.mod. Files
 * with the same evidence get the same object.
 */
export function keysFor(evidence: LibraryEvidence, custom: CustomKeys): Keys {
  if (Object.keys(custom).length === 0) custom = noCustomKeys;
  const levels = [
    levelOf(evidence.file, librariesAt),
    levelOf(evidence.package, librariesAt),
    levelOf(evidence.modules, (module) =>
      librariesInModule(module).filter((each) => !each.isDriver),
    ),
  ];
  const id = `${levels.map((level) => level.id).join(' ')} ${evidence.goVersion}`;
  let byEvidence = cache.get(custom);
  if (!byEvidence) cache.set(custom, (byEvidence = new Map<string, Keys>()));
  let keys = byEvidence.get(id);
  if (!keys) {
    const named = levels.map((level) => level.named);
    byEvidence.set(id, (keys = createKeys(named, custom, evidence.goVersion)));
  }
  return keys;
}

interface Level {
  readonly named: ReadonlySet<Library>;
  readonly id: string;
}

/** All the files of a package give the same list of its imports. */
const knownLevels = new WeakMap<readonly string[], Level>();

function levelOf(paths: readonly string[] = [], find: (path: string) => readonly Library[]): Level {
  let level = knownLevels.get(paths);
  if (!level) {
    const named = new Set<Library>();
    for (const path of paths) for (const library of find(path)) named.add(library);
    const places = Array.from(named, (library) => libraries.indexOf(library));
    knownLevels.set(paths, (level = { named, id: places.sort().join() }));
  }
  return level;
}

/** The option that the library takes `name` for, given how it treats spaces and case. */
export function optionOf(key: KeyInfo, name: string): OptionInfo | undefined {
  if (key.trims) name = name.trim();
  const exact = key.options.get(name);
  if (exact || !key.ignoresCase) return exact;
  const lower = name.toLowerCase();
  for (const option of key.options.values())
    if (option.name.length === name.length && option.name.toLowerCase() === lower) return option;
  return undefined;
}

/** What joins an option to its parameter. The first is the one to write. */
export function assignsOf(key: KeyInfo, option: OptionInfo): readonly string[] {
  return option.assigns ?? [key.assign ?? (key.syntax === 'labels' ? ':' : '=')];
}

const evidenceLevels: readonly Evidence[] = ['file', 'package', 'module'];

function createKeys(
  levels: readonly ReadonlySet<Library>[],
  custom: CustomKeys,
  goVersion: string | undefined,
): Keys {
  const described = new Map<string, KeyInfo>();
  const minor = minorOf(goVersion);

  function builtIn(key: string): KeyInfo | undefined {
    const readers = index()
      .byKey.get(key)
      ?.filter((library) => suitsGo(library, minor));
    const info = readers && readBySome(key, readers, levels);
    return info && forGoVersion(info, minor);
  }

  const isInUse = (library: Library): boolean => levels.some((level) => level.has(library));

  function get(key: string): KeyInfo | undefined {
    let info = described.get(key);
    if (info) return info;
    info = builtIn(key);
    if (info) info = withAddedOptions(info, isInUse);
    if (Object.hasOwn(custom, key)) info = customised(key, custom[key]!, info);
    if (info) described.set(key, info);
    return info;
  }

  const all = (): KeyInfo[] =>
    [...new Set([...Object.keys(custom), ...index().byKey.keys()])].flatMap(
      (key) => get(key) ?? [],
    );
  const readBy = (path: string): Keys => keysFor({ file: [path], goVersion }, custom);
  return { goVersion, get, all, readBy };
}

/**
 * A file's own imports decide. Without them the struct may be handed to a library anywhere in the
 * module, so all that the package or go.mod names may be reading it.
 */
function readBySome(
  key: string,
  readers: readonly Library[],
  levels: readonly ReadonlySet<Library>[],
): KeyInfo | undefined {
  const named = levels.map((level) => readers.filter((library) => level.has(library)));
  const nearest = named.findIndex((each) => each.length > 0);
  const evidence = evidenceLevels[nearest];
  if (!evidence) {
    const possible = readers.filter((library) => !library.onlyIfImported);
    return possible.length > 0 ? merged(key, possible, false) : undefined;
  }
  // No go.mod lists the standard library.
  const standard = readers.filter(({ imports, optIn }) => !optIn && !imports[0]!.includes('.'));
  const all = [...new Set([...(evidence === 'module' ? standard : []), ...named.flat()])];
  const inUse = evidence === 'file' ? named[0]! : all;
  return { ...merged(key, inUse, true), evidence };
}

const byPath = new Map<string, readonly Library[]>();

/** The longest path wins, so that encoding/json/v2 is not taken for encoding/json. */
function librariesAt(path: string): readonly Library[] {
  let found = byPath.get(path);
  if (found) return found;
  for (let end = path.length; !found && end > 0; end = path.lastIndexOf('/', end - 1))
    found = index().byImport.get(path.slice(0, end));
  byPath.set(path, (found ??= []));
  return found;
}

const byModule = new Map<string, readonly Library[]>();

/** A library may be a package inside the module, as bson is inside mongo-driver. */
function librariesInModule(module: string): readonly Library[] {
  let found = byModule.get(module);
  if (!found) {
    const inside = libraries.filter(({ imports }) =>
      imports.some((path) => path.startsWith(`${module}/`)),
    );
    byModule.set(module, (found = [...librariesAt(module), ...inside]));
  }
  return found;
}

interface Index {
  readonly byKey: Map<string, Library[]>;
  readonly byImport: Map<string, Library[]>;
}

let built: Index | undefined;

function index(): Index {
  return (built ??= {
    byKey: librariesBy((library) => Object.keys(library.keys)),
    byImport: librariesBy((library) => library.imports),
  });
}

function librariesBy(namesOf: (library: Library) => readonly string[]): Map<string, Library[]> {
  const found = new Map<string, Library[]>();
  for (const library of libraries) {
    for (const name of namesOf(library)) found.set(name, [...(found.get(name) ?? []), library]);
  }
  return found;
}
