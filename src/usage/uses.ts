// Which libraries read, write or validate a struct. The calls in tests and in generated code do not
// count: they say little about the program, and there can be very many.
import type { Options } from '../config/options';
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { Struct } from '../go/model';
import type { Direction } from '../keys/entry-points';
import { finish, type Steps } from '../util/steps';
import type { Build } from '../workspace/build';
import type { GoPackage } from '../workspace/packages';
import { searchRoots } from '../workspace/search';
import { ask, type Question } from '../workspace/tracked';
import { addressOf, idOf, type StructAddress } from './addresses';
import { catalogueOf, type Catalogue } from './catalogue';
import { readerId, UseGraph } from './graph';
import { untraced, type CallLink, type FieldLink, type Link } from './links';
import type { CallSite, Holder, Reader, Use } from './model';
import { isSetInModule } from './tag-names';

export type { Use } from './model';

/**
 * The uses of a struct in the context's file: by calls that take it, and by calls that take a struct
 * from which the library gets to it. One for each library, key and direction, in a fixed order.
 */
export function usesOf(context: Context, struct: Struct): readonly Use[] {
  if (isTestFile(context.file.path)) return [];
  const { path, label, ordinal } = addressOf(context.file, struct);
  return ask(context, usesQuestion, path, label, String(ordinal));
}

/** Whether some call is sure to work on the struct by this key. */
export function hasCertainUse(context: Context, struct: Struct, key: string): boolean {
  return usesOf(context, struct).some((use) => use.key === key && use.certain);
}

/** The first question reads the module. This does that work beforehand, in steps that can pause. */
export function* prepareUses(context: Context): Steps<void> {
  const { file } = context;
  if (
    isTestFile(file.path) ||
    file.generated ||
    !file.declarations.some((each) => each.holdsStruct)
  )
    return;
  yield* graphOf(context).update();
}

/** The other way round: the structs that a call hands to a library. The answer is not tracked. */
export function reachedBy(
  context: Context,
  call: CallSite,
): { struct: StructAddress; reader: Reader }[] {
  const graph = graphOf(context);
  finish(graph.update());
  // A set goes on to what is added while it is walked.
  const links = new Set(
    graph
      .linksFromCalls(call)
      .filter((link) => 'call' in link && link.call.ordinal === call.ordinal),
  );
  for (const { to, reader } of links)
    for (const link of graph.linksFromFields(to, reader)) links.add(link);
  return [...links].flatMap(({ to, reader }) => (to === untraced ? [] : { struct: to, reader }));
}

/** Whether some call works by this key on a value that we cannot follow, which may be any struct. */
export function hasUntracedUse(context: Context, key: string, direction: Direction): boolean {
  return ask(context, untracedQuestion, key, direction);
}

const untracedQuestion: Question<[key: string, direction: string], boolean> = {
  name: 'untraced use',
  answer(origin, key, direction) {
    const graph = graphOf(origin);
    finish(graph.update());
    return routesTo(graph, untraced).some(({ calls }) =>
      calls.some(
        ({ reader, sometimes }) =>
          !sometimes && reader.key === key && reader.direction === direction,
      ),
    );
  },
  fingerprint: (answer) => [answer],
};

const usesQuestion: Question<[path: string, label: string, ordinal: string], readonly Use[]> = {
  name: 'uses',
  answer(origin, path, label, ordinal) {
    const graph = graphOf(origin);
    finish(graph.update());
    return routesTo(graph, { path, label, ordinal: Number(ordinal) }).map((route) =>
      useOf(route, origin),
    );
  },
  fingerprint: (uses) => [JSON.stringify(uses)],
};

/** A build lasts until a file comes or goes, and so must a graph. */
const graphs = new WeakMap<Build, Map<Catalogue, Map<string, UseGraph>>>();

/** Every struct of a package asks, several times. */
const lastGraphs = new WeakMap<GoPackage, { build: Build; options: Options; graph: UseGraph }>();

function graphOf(context: Context): UseGraph {
  const { build, options, package: home } = context;
  let last = lastGraphs.get(home);
  if (last?.build !== build || last.options !== options)
    lastGraphs.set(home, (last = { build, options, graph: findGraph(context) }));
  return last.graph;
}

function findGraph(context: Context): UseGraph {
  const { build, project, options } = context;
  const catalogue = catalogueOf(context);
  const byCatalogue = graphs.get(build) ?? new Map<Catalogue, Map<string, UseGraph>>();
  const byRoots = byCatalogue.get(catalogue) ?? new Map<string, UseGraph>();
  graphs.set(build, byCatalogue.set(catalogue, byRoots));
  const graphAt = (roots: readonly string[]): UseGraph => {
    const id = JSON.stringify(roots);
    if (!byRoots.has(id))
      byRoots.set(id, new UseGraph(project, roots, catalogue, options.wrappers));
    return byRoots.get(id)!;
  };
  const graph = graphAt(searchRoots(context));
  const { folder, id } = context.package;
  // A folder such as testdata is no part of the module around it.
  return !id || graph.covers(folder) ? graph : graphAt([folder]);
}

/** How one reader gets to a struct. */
interface Route {
  readonly calls: readonly CallLink[];
  readonly through: Holder | undefined;
}

const routes = new WeakMap<
  UseGraph,
  { version: number; byStruct: Map<string, readonly Route[]> }
>();

function routesTo(graph: UseGraph, struct: StructAddress): readonly Route[] {
  let known = routes.get(graph);
  if (known?.version !== graph.version)
    routes.set(graph, (known = { version: graph.version, byStruct: new Map() }));
  const id = idOf(struct);
  let found = known.byStruct.get(id);
  if (!found) {
    const readers = new Set(graph.linksTo(struct).map(({ reader }) => readerId(reader)));
    found = [...readers].sort().flatMap((reader) => nearestCalls(graph, struct, reader) ?? []);
    known.byStruct.set(id, found);
  }
  return found;
}

/** Goes back from field to field until it meets calls, and further only if none of them is sure. */
function nearestCalls(graph: UseGraph, struct: StructAddress, reader: string): Route | undefined {
  const seen = new Set([idOf(struct)]);
  let unsure: Route | undefined;
  for (let level = [{ struct, through: undefined as Holder | undefined }]; level.length > 0;) {
    const next: typeof level = [];
    for (const { struct: at, through } of level) {
      const links = graph.linksTo(at).filter((link) => readerId(link.reader) === reader);
      const calls = inOrder(links.filter((link) => 'call' in link));
      const sure = calls.filter(({ sometimes }) => !sometimes);
      if (sure.length > 0) return { calls: sure, through };
      if (calls.length > 0) unsure ??= { calls, through };
      for (const { from, holder } of inOrder(
        links.filter((link): link is FieldLink => 'from' in link),
      )) {
        if (!seen.has(idOf(from))) next.push({ struct: from, through: through ?? holder });
        seen.add(idOf(from));
      }
    }
    level = next;
  }
  return unsure;
}

/** The order in which links were found depends on what was edited when. Tagged fields come first. */
function inOrder<T extends Link>(links: readonly T[]): T[] {
  const keyed = links.map((link: Link) => {
    const { path, label, ordinal } = 'call' in link ? link.call : link.from;
    const rank = 'call' in link || link.holder.tagged ? 0 : 1;
    return { link: link as T, key: `${rank}${path}\n${label}\n${String(ordinal).padStart(6)}` };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ link }) => link);
}

function useOf({ calls, through }: Route, context: Context): Use {
  const settings = new Set(calls.flatMap(({ tagName }) => tagName ?? []));
  const set = new Set([...settings].filter((setting) => isSetInModule(context, setting)));
  const certain = calls.filter(
    ({ sometimes, tagName }) => !sometimes && !(tagName && set.has(tagName)),
  );
  return {
    ...calls[0]!.reader,
    certain: certain.length > 0,
    calls: [...new Set((certain.length > 0 ? certain : calls).map(({ call }) => call))],
    through,
  };
}
