import type { Layer } from './layer';
import { defaultOptions, type KeySettings, type Options } from './options';
import type { ConfigProblem } from './problems';
import { isObject } from './validate';

export interface Config {
  readonly options: Options;
  /** Where each value was set, by its dotted name (`keys.json.transform`). Defaults are absent. */
  readonly sources: ReadonlyMap<string, string>;
  readonly problems: readonly ConfigProblem[];
}

/** An object while it is being merged. */
type Members = Map<string, unknown>;

/** Lays each layer over the ones before it, and the first over the defaults. */
export function mergeLayers(layers: readonly Layer[]): Config {
  const sources = new Map<string, string>();
  const merged = mergeInto(new Map(), defaultOptions);
  const keys = merged.get('keys') as Map<string, Members>;
  for (const { source, values } of layers) {
    const own = new Map(Object.entries(values.keys ?? {}));
    const reachesAll = values.transform !== undefined || values.template !== undefined;
    for (const key of reachesAll ? keys.keys() : own.keys()) {
      const weaker = keys.get(key);
      if (!weaker) continue;
      for (const member of overruled(weaker, values, own.get(key) ?? {})) {
        if (weaker.delete(member)) sources.delete(`keys.${key}.${member}`);
      }
    }
    mergeInto(merged, values);
    for (const [name] of leaves(values)) sources.set(name, source);
  }
  const options = sources.size === 0 ? defaultOptions : (plain(merged) as Options);
  return { options, sources, problems: layers.flatMap((layer) => layer.problems) };
}

/**
 * A key's own setting beats the general one, but only within a layer: `--transform` must win over
 * a `keys.json.transform` from a file. These are the members that a stronger layer puts aside.
 */
function overruled(weaker: Members, general: Partial<Options>, own: KeySettings): string[] {
  const differs = (member: 'transform' | 'template'): boolean => {
    const stronger = own[member] ?? general[member];
    return stronger !== undefined && weaker.has(member) && stronger !== weaker.get(member);
  };
  const members = differs('transform') ? ['transform', 'tagliatelle'] : [];
  if (differs('template')) members.push('template');
  if (own.template) members.push('value');
  return members;
}

/** Objects merge member by member. Anything else, a list too, is replaced. */
function mergeInto(members: Members, stronger: object): Members {
  for (const [name, value] of Object.entries(stronger)) {
    const weaker = members.get(name);
    members.set(
      name,
      isObject(value)
        ? mergeInto(isMembers(weaker) ? weaker : new Map<string, unknown>(), value)
        : value,
    );
  }
  return members;
}

const isMembers = (value: unknown): value is Members => value instanceof Map;

function plain(value: unknown): unknown {
  if (!isMembers(value)) return value;
  return Object.fromEntries([...value].map(([name, member]) => [name, plain(member)]));
}

/** Each value that is not an object, with its dotted name. */
export function leaves(object: object, prefix = ''): [name: string, value: unknown][] {
  return Object.entries(object).flatMap(([name, value]): [string, unknown][] =>
    isObject(value) ? leaves(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}
