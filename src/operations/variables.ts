// The environment is one flat list. A variable that is free in a struct may be in use in the struct
// around it, or in a group inside it, and the field would then get a value meant for another.
import type { Context } from '../context';
import type { Struct } from '../go/model';
import { allStructs } from '../go/structs';
import type { Pair } from '../tag/parse';
import { append } from '../util/lists';
import { effectiveFields, effectiveFieldsAt, routeOf } from '../wire/effective';
import { readerFor } from '../wire/reader';
import { draftedPairs, type Draft, type Row } from './draft';

/** The rows whose `wanted` pairs give them a variable that a field of another struct reads, each with the reason. */
export function takenVariables(
  { struct }: Draft,
  key: string,
  wanted: ReadonlyMap<Row, readonly Pair[]>,
  context: Context,
): Map<Row, string> {
  const rows = Array.from(wanted, ([row, pairs]) => ({ ...row, pairs }));
  const reader = readerFor(key, context, draftedPairs({ rows }));
  const taken = new Map<Row, string>();
  for (const outer of [struct, ...(holdersIn(context, key).get(struct) ?? [])]) {
    const before = effectiveFields(outer, key, context).fields;
    const owners = new Map(
      before.filter(({ site }) => site.struct !== struct).map((each) => [each.name, each]),
    );
    if (owners.size === 0) continue;
    const oldNames = new Map(before.map((each) => [routeOf(each), each.name]));
    for (const each of effectiveFieldsAt({ struct: outer, context }, reader).fields) {
      const owner = oldNames.get(routeOf(each)) !== each.name && owners.get(each.name);
      if (!owner) continue;
      for (const row of wanted.keys())
        if (row.field === each.field && row.name === each.goName)
          taken.set(row, `${routeOf(owner)} already reads the variable ${each.name}`);
    }
  }
  return taken;
}

type Holders = ReadonlyMap<Struct, readonly Struct[]>;

const known = new WeakMap<Context, Map<string, Holders>>();

/** By struct, the structs of this file that read its fields along with their own. */
function holdersIn(context: Context, key: string): Holders {
  const byKey = known.get(context) ?? new Map<string, Holders>();
  known.set(context, byKey);
  if (byKey.has(key)) return byKey.get(key)!;
  const holders = new Map<Struct, Struct[]>();
  for (const outer of allStructs(context.file)) {
    const { fields, hidden } = effectiveFields(outer, key, context);
    for (const inner of new Set([...fields, ...hidden].map(({ site }) => site.struct)))
      if (inner !== outer) append(holders, inner, outer);
  }
  byKey.set(key, holders);
  return holders;
}
