// Pairs the entries of two versions of a struct: by name on the wire, then by Go name, and last by
// place and type, which is all that an untagged field keeps when it is renamed.
import type { KeyInfo } from '../../keys/lookup';
import type { HiddenField } from '../../wire/effective';
import { routeOf, type Member } from '../../wire/members';
import type { Entry, Shape } from '../../wire/model';

/** It has one side at least. `hidden` is the field on the side that has no entry for it. */
export interface Match {
  readonly before?: Entry;
  readonly after?: Entry;
  readonly hidden?: HiddenField;
}

export function matchEntries(before: Shape, after: Shape, info: KeyInfo): Match[] {
  const old = new Set(entriesOf(before, after));
  const now = new Set(entriesOf(after, before));
  const matches: Match[] = [];

  function pairBy(keyOf: (entry: Entry) => string, unless?: (a: Entry, b: Entry) => boolean): void {
    const waiting = new Map([...now].reverse().map((entry) => [keyOf(entry), entry]));
    for (const entry of old) {
      const other = waiting.get(keyOf(entry));
      if (!other || !now.has(other) || unless?.(entry, other)) continue;
      matches.push({ before: entry, after: other });
      old.delete(entry);
      now.delete(other);
    }
  }

  const name = (entry: Entry): string => comparedName(entry, info);
  const [oldRoutes, newRoutes] = [old, now].map((side) => new Set([...side].map(routeOf)));
  pairBy((entry) => `${name(entry)} ${routeOf(entry)}`);
  // Two fields that have swapped names were both renamed.
  pairBy(name, (a, b) => newRoutes!.has(routeOf(a)) && oldRoutes!.has(routeOf(b)));
  pairBy(routeOf);
  pairBy(({ goName }) => goName);

  for (const entry of old) {
    const hidden = hiddenAs(entry, after);
    if (hidden && old.delete(entry)) matches.push({ before: entry, hidden });
  }
  for (const entry of now) {
    const hidden = hiddenAs(entry, before);
    if (hidden && now.delete(entry)) matches.push({ after: entry, hidden });
  }
  pairBy((entry) => `${placeOf(entry)} ${entry.type.spelling}`);
  return [
    ...matches,
    ...[...old].map((entry) => ({ before: entry })),
    ...[...now].map((entry) => ({ after: entry })),
  ];
}

/** The name, with what else tells where the value stands: `id,attr`, `,chardata`. */
export function fullName({ name, nameless, effects, options }: Entry): string {
  const place = effects.get('attribute') ?? (nameless || name === '' ? options[0] : undefined);
  return place ? `${name},${place.name}` : name;
}

export function comparedName(entry: Entry, { naming }: KeyInfo): string {
  return naming?.ignoresCase ? fullName(entry).toLowerCase() : fullName(entry);
}

/** A struct that only the other version inlines stands for its entries, as in `base.id`. */
function entriesOf({ entries, nameless }: Shape, other: Shape): Entry[] {
  const inlined = new Set(other.entries.flatMap(({ path }) => path[0]?.goName ?? []));
  return [...entries, ...nameless].flatMap((entry) => {
    const isKept = (): boolean => other.entries.some(({ name }) => name === entry.name);
    if (entry.path.length > 0 || !inlined.has(entry.goName) || isKept()) return entry;
    if (entry.type.kind !== 'object') return entry;
    return entry.type.shape().entries.map((inner) => ({
      ...inner,
      name: `${entry.name}.${inner.name}`,
      path: [entry, ...inner.path],
    }));
  });
}

/** Exporting a field changes the case of its name. */
function hiddenAs(entry: Entry, { hidden }: Shape): HiddenField | undefined {
  const routes = [entry, ...entry.path].map((step) => routeOf(step).toLowerCase());
  return hidden.find((each) => routes.includes(routeOf(each).toLowerCase()));
}

/** Counted from both ends, since a field that takes the place of another is seldom the same one. */
function placeOf({ site, index, path }: Member): string {
  const fromEnd = site.struct.fields.flatMap(({ names }) => names).length - index;
  return `${path.map(({ goName }) => goName).join('.')} ${index} ${fromEnd}`;
}
