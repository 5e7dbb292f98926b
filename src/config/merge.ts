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

/** Lays each layer over the ones before it, and the first over the defaults. */
export function mergeLayers(layers: readonly Layer[]): Config {
  const sources = new Map<string, string>();
  let options = defaultOptions;
  for (const { source, values } of layers) {
    if (Object.keys(values).length === 0) continue;
    const keys = Object.entries(options.keys).map(([key, weaker]): [string, KeySettings] => {
      const own = values.keys && Object.hasOwn(values.keys, key) ? values.keys[key] : undefined;
      const gone = overruled(weaker, values, own ?? {});
      for (const member of gone) sources.delete(`keys.${key}.${member}`);
      return [key, Object.fromEntries(Object.entries(weaker).filter(([m]) => !gone.includes(m)))];
    });
    options = merged({ ...options, keys: Object.fromEntries(keys) }, values) as Options;
    for (const [name] of leaves(values)) sources.set(name, source);
  }
  return { options, sources, problems: layers.flatMap((layer) => layer.problems) };
}

/**
 * A key's own setting beats the general one, but only within a layer: `--transform` must win over
 * a `keys.json.transform` from a file. These are the members that a stronger layer puts aside.
 */
function overruled(weaker: KeySettings, general: Partial<Options>, own: KeySettings): string[] {
  const differs = (member: 'transform' | 'template'): boolean =>
    (own[member] ?? general[member] ?? weaker[member]) !== weaker[member];
  return [
    ...(differs('transform') ? ['transform', 'tagliatelle'] : []),
    ...(differs('template') ? ['template'] : []),
    ...(own.template ? ['value'] : []),
  ];
}

/** Objects merge member by member. Anything else, a list too, is replaced. */
function merged(weaker: unknown, stronger: unknown): unknown {
  if (!isObject(weaker) || !isObject(stronger)) return stronger;
  const members = new Map(Object.entries(weaker));
  for (const [name, value] of Object.entries(stronger)) {
    members.set(name, merged(members.get(name), value));
  }
  return Object.fromEntries(members);
}

/** Each value that is not an object, with its dotted name. */
export function leaves(object: object, prefix = ''): [name: string, value: unknown][] {
  return Object.entries(object).flatMap(([name, value]): [string, unknown][] =>
    isObject(value) ? leaves(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}
