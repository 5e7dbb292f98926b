// The calls that take a struct, from the libraries' files and the user's wrappers, made ready for
// two questions: what does this call do, and where in this text may such a call stand.
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { Header } from '../go/file';
import type { Api, Direction, EntryPoints } from '../keys/entry-points';
import { libraries } from '../keys/libraries';
import type { Library } from '../keys/model';
import type { Span } from '../text/span';
import type { FullName } from '../types/find-type';
import { append } from '../util/lists';
import type { Build } from '../workspace/build';
import type { Indexer } from '../workspace/file-index';
import { wrapperApis } from './wrappers';

/** One thing that a call does with one of its arguments. */
export interface EntryPoint extends Omit<EntryPoints, Direction> {
  readonly direction: Direction;
  readonly argument: number | string;
  /** It is the user's own, and the library behind it may be unknown. */
  readonly isWrapper: boolean;
}

interface Offer {
  readonly api: Api;
  /** Its calls may be written without a dot, and in any file. */
  readonly isWrapper: boolean;
  readonly byName: ReadonlyMap<string, readonly EntryPoint[]>;
}

export class Catalogue {
  private readonly byPackage = new Map<string, Offer[]>();
  /** Those whose calls may stand in a file that does not import them. */
  private readonly everywhere: Offer[] = [];
  private readonly patterns = new Map<string, RegExp | undefined>();
  private readonly headers = new WeakMap<Header, RegExp | undefined>();
  private readonly mentions = new WeakMap<object, { pattern: RegExp; spans: readonly Span[] }>();

  constructor(wrappers: readonly Api[], shared: readonly Library[]) {
    for (const library of libraries) {
      for (const api of library.api ?? []) {
        const offer = this.add(api, api.packages ?? library.imports.map(withoutVersion), false);
        if (api.shared && shared.includes(library)) this.everywhere.push(offer);
      }
    }
    for (const api of wrappers)
      this.everywhere.push(this.add(api, api.packages!.map(withoutVersion), true));
  }

  /** Gives a key to the files that may call an entry point. */
  readonly indexer: Indexer = ({ header, text }) => {
    const pattern = header.generated ? undefined : this.patternFor(header);
    return pattern && text.search(pattern) >= 0 ? ['call'] : [];
  };

  entryPoints({ path, name }: FullName): readonly EntryPoint[] {
    return (
      this.offersAt(path)
        .find(({ byName }) => byName.has(name))
        ?.byName.get(name) ?? []
    );
  }

  /** The type that a library's function, method or variable gives, if it is one that we follow. */
  typeGivenBy({ path, name }: FullName): FullName | undefined {
    for (const { api } of this.offersAt(path)) {
      const gives = new Map(Object.entries(api.gives ?? {}));
      const type = gives.get(name) ?? gives.get(name.replace(/\..*/, '.*'));
      if (type) return { path, name: type };
    }
    return undefined;
  }

  /** Finds the names that may be calls of entry points in a file. Most files can have none. */
  private patternFor(header: Header): RegExp | undefined {
    if (this.headers.has(header)) return this.headers.get(header);
    const paths = header.imports
      .map(({ path }) => path)
      .filter((path) => this.offersAt(path).length > 0);
    const id = paths.join();
    if (!this.patterns.has(id)) {
      const imported = paths.flatMap((path) => this.offersAt(path));
      this.patterns.set(id, patternOf(imported, this.everywhere));
    }
    this.headers.set(header, this.patterns.get(id));
    return this.patterns.get(id);
  }

  /** Where that pattern finds names in a declaration, counted from its start. */
  mentionsIn(header: Header, { kind, text, identity }: Declaration): readonly Span[] {
    const pattern = kind === 'func' || kind === 'var' ? this.patternFor(header) : undefined;
    if (!pattern) return [];
    const known = this.mentions.get(identity);
    if (known?.pattern === pattern) return known.spans;
    const spans = Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({
      start: found.startsWith('.') ? index + 1 : index,
      end: index + found.length,
    }));
    this.mentions.set(identity, { pattern, spans });
    return spans;
  }

  private offersAt(path: string): readonly Offer[] {
    return this.byPackage.get(withoutVersion(path)) ?? [];
  }

  private add(api: Api, packages: readonly string[], isWrapper: boolean): Offer {
    const byName = new Map<string, EntryPoint[]>();
    for (const { read, write, validate, ...facts } of api.entryPoints) {
      for (const [direction, calls] of Object.entries({ read, write, validate })) {
        for (const [name, argument] of Object.entries(calls ?? {}))
          append(byName, name, {
            ...facts,
            direction: direction as Direction,
            argument,
            isWrapper,
          });
      }
    }
    const offer = { api, isWrapper, byName };
    for (const path of new Set(packages)) append(this.byPackage, path, offer);
    return offer;
  }
}

function patternOf(imported: readonly Offer[], everywhere: readonly Offer[]): RegExp | undefined {
  const choices = new Set<string>();
  for (const offer of [...imported, ...everywhere]) {
    for (const [name, entryPoints] of offer.byName) {
      if (!offer.isWrapper && !name.includes('.') && !imported.includes(offer)) continue;
      const { argument } = entryPoints[0]!;
      // `header.Get("X")` and `rows.Scan()` need no parse to be ruled out.
      const rest = typeof argument === 'string' ? '[({]' : argument === 0 ? '\\([^"`)]' : '\\(';
      choices.add(`${offer.isWrapper ? '\\b' : '\\.'}${name.replace(/.*\./, '')}(?=${rest})`);
    }
  }
  return choices.size > 0 ? new RegExp([...choices].join('|'), 'g') : undefined;
}

/** A major version changes the import path, and seldom the calls. encoding/json/v2 is no such version. */
function withoutVersion(path: string): string {
  return path.includes('.') ? path.replace(/[./]v\d+(?=\/|$)/, '') : path;
}

const catalogues = new Map<string, Catalogue>();
const byBuild = new WeakMap<Build, WeakMap<object, Catalogue>>();

/** The same object wherever the wrappers and the shared libraries are the same, so its index lasts. */
export function catalogueOf({ build, options: { wrappers } }: Context): Catalogue {
  let byWrappers = byBuild.get(build);
  if (!byWrappers) byBuild.set(build, (byWrappers = new WeakMap()));
  let catalogue = byWrappers.get(wrappers);
  if (!catalogue) {
    const shared = sharedLibraries(build);
    const id = JSON.stringify([wrappers, shared.map(({ imports }) => imports[0])]);
    catalogue = catalogues.get(id) ?? new Catalogue(wrapperApis(wrappers), shared);
    catalogues.set(id, catalogue);
    byWrappers.set(wrappers, catalogue);
  }
  return catalogue;
}

/** Those that go.mod requires, and whose objects are passed around. */
function sharedLibraries({ directRequirements }: Build): Library[] {
  const required = directRequirements.map((module) => `${withoutVersion(module)}/`);
  return libraries.filter(
    ({ api, imports }) =>
      api?.some(({ shared }) => shared) &&
      imports.some((path) =>
        required.some((module) => module.startsWith(`${withoutVersion(path)}/`)),
      ),
  );
}
