import { withAddedOptions } from './added-options';
import { customised, type CustomKeys } from './custom';
import { libraries } from './libraries';
import { merged } from './merge';
import type { KeyInfo, Library, OptionInfo } from './model';

export type { KeyInfo, OptionInfo } from './model';

/** The keys that we know, as they are to be read in one file. */
export interface Keys {
  /** The `go` line of the file's go.mod, if it has one. */
  readonly goVersion: string | undefined;
  get(key: string): KeyInfo | undefined;
  /** The user's keys, then the built-in ones with the most used first. */
  all(): KeyInfo[];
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
    new Set(evidence.file?.flatMap(librariesAt)),
    new Set(evidence.package?.flatMap(librariesAt)),
    new Set(evidence.modules?.flatMap(librariesInModule)),
  ];
  const levelOf = (library: Library): number => levels.findIndex((level) => level.has(library));
  const id = `${libraries.map(levelOf).join()} ${evidence.goVersion}`;
  let byEvidence = cache.get(custom);
  if (!byEvidence) cache.set(custom, (byEvidence = new Map<string, Keys>()));
  let keys = byEvidence.get(id);
  if (!keys) byEvidence.set(id, (keys = createKeys(levels, custom, evidence.goVersion)));
  return keys;
}

/** The option that the library takes `name` for, given how it treats spaces and case. */
export function optionOf(key: KeyInfo, name: string): OptionInfo | undefined {
  if (key.trims) name = name.trim();
  const exact = key.options.get(name);
  if (exact || !key.ignoresCase) return exact;
  const lower = name.toLowerCase();
  return [...key.options.values()].find((option) => option.name.toLowerCase() === lower);
}

/** What joins an option to its parameter. The first is the one to write. */
export function assignsOf(key: KeyInfo, option: OptionInfo): readonly string[] {
  return option.assigns ?? [key.assign ?? (key.syntax === 'labels' ? ':' : '=')];
}

function createKeys(
  levels: readonly ReadonlySet<Library>[],
  custom: CustomKeys,
  goVersion: string | undefined,
): Keys {
  const described = new Map<string, KeyInfo>();

  function builtIn(key: string): KeyInfo | undefined {
    const readers = index().byKey.get(key);
    if (!readers) return undefined;
    for (const level of levels) {
      const inUse = readers.filter((library) => level.has(library));
      if (inUse.length > 0) return merged(key, inUse, true);
    }
    const possible = readers.filter((library) => !library.onlyIfImported);
    return possible.length > 0 ? merged(key, possible, false) : undefined;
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
  return { goVersion, get, all };
}

/** The longest path wins, so that encoding/json/v2 is not taken for encoding/json. */
function librariesAt(path: string): readonly Library[] {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    const found = index().byImport.get(path.slice(0, end));
    if (found) return found;
  }
  return [];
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
