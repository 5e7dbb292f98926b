import { customised, type CustomKeys } from './custom';
import { libraries } from './libraries';
import { merged } from './merge';
import type { KeyInfo, Library, OptionInfo } from './model';

export type { KeyInfo, OptionInfo } from './model';

/** The keys that we know, as they are to be read in one file. */
export interface Keys {
  get(key: string): KeyInfo | undefined;
  /** The user's keys, then the built-in ones with the most used first. */
  all(): KeyInfo[];
}

const noCustomKeys: CustomKeys = {};
const cache = new WeakMap<CustomKeys, Map<string, Keys>>();

/** Where libraries share a key, `imports` decide. Files that use the same libraries share a result. */
export function keysFor(imports: readonly string[], custom: CustomKeys): Keys {
  if (Object.keys(custom).length === 0) custom = noCustomKeys;
  const imported = new Set(imports.flatMap(librariesAt));
  const id = libraries.map((library) => (imported.has(library) ? 1 : 0)).join('');
  let byImports = cache.get(custom);
  if (!byImports) cache.set(custom, (byImports = new Map<string, Keys>()));
  let keys = byImports.get(id);
  if (!keys) byImports.set(id, (keys = createKeys(imported, custom)));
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

function createKeys(imported: ReadonlySet<Library>, custom: CustomKeys): Keys {
  const described = new Map<string, KeyInfo>();

  function builtIn(key: string): KeyInfo | undefined {
    const readers = index().byKey.get(key);
    if (!readers) return undefined;
    const inUse = readers.filter((library) => imported.has(library));
    if (inUse.length > 0) return merged(key, inUse, true);
    const possible = readers.filter((library) => !library.onlyIfImported);
    return merged(key, possible, false);
  }

  function get(key: string): KeyInfo | undefined {
    let info = described.get(key);
    if (info) return info;
    info = Object.hasOwn(custom, key) ? customised(key, custom[key]!, builtIn(key)) : builtIn(key);
    if (info) described.set(key, info);
    return info;
  }

  const all = (): KeyInfo[] =>
    Array.from(new Set([...Object.keys(custom), ...index().byKey.keys()]), (key) => get(key)!);
  return { get, all };
}

/** The longest path wins, so that encoding/json/v2 is not taken for encoding/json. */
function librariesAt(path: string): readonly Library[] {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    const found = index().byImport.get(path.slice(0, end));
    if (found) return found;
  }
  return [];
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
