// Which other files a file learns its habits from: the tagged files of its package, then those of
// the module's nearest packages. Both lists have a limit, so that the cost does not grow with the
// module, and neither depends on which files are open. Generated and test files are left out: they
// are often larger than the code that people write, and follow other rules.
import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { once } from '../../util/once';
import { contextIn } from '../../workspace/contexts';
import { nearbyPackages } from '../../workspace/nearby';
import type { GoPackage } from '../../workspace/packages';
import type { Source } from '../../workspace/source';

const maxFilesInPackage = 24;
const maxFilesInModule = 16;
const maxPackages = 20;
/** So that one large package does not speak for the whole module. */
const maxFilesPerNeighbour = 8;
/** How many characters of one file's tagged declarations are parsed. */
const maxCharacters = 24_000;

/** Another file with tags. */
export interface Neighbour {
  readonly source: Source;
  readonly home: GoPackage;
  /** The keys that it may use. */
  readonly keys: ReadonlySet<string>;
}

export interface Neighbourhood {
  readonly scope: 'package' | 'module';
  readonly neighbours: () => readonly Neighbour[];
}

const neighbourhoods = new WeakMap<Context, readonly Neighbourhood[]>();

/** The package, then the module. Neither is read before it is asked for. */
export function neighbourhoodsOf(context: Context): readonly Neighbourhood[] {
  const known = neighbourhoods.get(context) ?? [
    {
      scope: 'package',
      neighbours: once(() =>
        taggedFiles(context.package).filter(({ source }) => source.path !== context.file.path),
      ),
    },
    { scope: 'module', neighbours: once(() => inNearestPackages(context)) },
  ];
  neighbourhoods.set(context, known);
  return known;
}

function inNearestPackages(context: Context): Neighbour[] {
  const found: Neighbour[] = [];
  let packages = 0;
  for (const other of nearbyPackages(context)) {
    if (!/\/third_party(\/|$)/.test(other.importPath ?? ''))
      found.push(...taggedFiles(other).slice(0, maxFilesPerNeighbour));
    if (found.length >= maxFilesInModule || ++packages === maxPackages) break;
  }
  return found;
}

const taggedByPackage = new WeakMap<GoPackage, Neighbour[]>();

function taggedFiles(home: GoPackage): readonly Neighbour[] {
  let tagged = taggedByPackage.get(home);
  if (tagged) return tagged;
  tagged = [];
  for (const source of home.sources) {
    if (tagged.length === maxFilesInPackage) break;
    const keys = source.isTest || source.generated ? undefined : keysMentioned(source);
    if (keys?.size) tagged.push({ source, home, keys });
  }
  taggedByPackage.set(home, tagged);
  return tagged;
}

const keysBySource = new WeakMap<Source, Set<string>>();

function keysMentioned(source: Source): ReadonlySet<string> {
  let keys = keysBySource.get(source);
  if (!keys) {
    keys = new Set(source.text.includes('struct') ? keysInText(source.text) : []);
    keysBySource.set(source, keys);
  }
  return keys;
}

const keyBeforeQuote = /:\\?"(?<=[`" ]([\w-]{1,40}):\\?")/g;

/** Finds keys without parsing: each word that stands before `:"`. Some may be prose. */
export function keysInText(text: string): string[] {
  const keys: string[] = [];
  for (let match; (match = keyBeforeQuote.exec(text));) keys.push(match[1]!);
  return keys;
}

/**
 * Wraps a function of a neighbour's tagged structs, so that its result is kept for as long as that
 * file's text and the meaning of its keys stay the same. `context` is then the neighbour's own.
 */
export function keptPerNeighbour<T>(
  learn: (structs: readonly Struct[], context: Context) => T,
): (neighbour: Neighbour, context: Context) => T {
  const results = new WeakMap<Source, Pick<Context, 'keys' | 'options'> & { value: T }>();
  return ({ source, home }, from) => {
    // The result may hold this context, which must not keep the asking file alive.
    const context = {
      ...contextIn(from, source.file(), home),
      origin: undefined,
      answers: undefined,
    };
    const { file, keys, options } = context;
    let known = results.get(source);
    if (known?.keys !== keys || known.options !== options)
      results.set(source, (known = { keys, options, value: learn(taggedStructs(file), context) }));
    return known.value;
  };
}

function taggedStructs(file: GoFile): Struct[] {
  let left = maxCharacters;
  return file.declarations
    .filter(({ holdsStruct, text }) => {
      if (!holdsStruct || text.length > left || !/:\\?"/.test(text)) return false;
      left -= text.length;
      return true;
    })
    .flatMap(structsOf)
    .flatMap(withNested);
}
