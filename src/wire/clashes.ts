import type { KeyInfo } from '../keys/lookup';
import { append } from '../util/lists';
import type { EffectiveField } from './effective';

/** Fields that have one name. Both lists go from the shallowest to the deepest. */
export interface Clash {
  readonly name: string;
  /** The depth of the shallowest: 0 for a field of the struct itself. Deeper ones are just hidden. */
  readonly depth: number;
  /** The winner; none if all vanish or the library fails; all if it fills them from one input. */
  readonly kept: readonly EffectiveField[];
  readonly dropped: readonly EffectiveField[];
  /** The library returns an error or panics, as the key's `duplicates` says. */
  readonly fails: boolean;
}

/** Applies a library's rule for fields of one name. `fields` go from the shallowest to the deepest. */
export function settleClashes(
  fields: readonly EffectiveField[],
  info: KeyInfo | undefined,
): { kept: EffectiveField[]; clashes: Clash[] } {
  const byName = new Map<string, EffectiveField[]>();
  for (const field of fields) {
    const name = info?.naming?.ignoresCase ? field.name.toLowerCase() : field.name;
    append(byName, `${field.effects.has('attribute') ? '@' : ' '}${name}`, field);
  }
  const clashes = [...byName.values()]
    .filter((rivals) => rivals.length > 1)
    .map((rivals) => settle(rivals, info?.duplicates));
  const dropped = new Set(clashes.flatMap((clash) => clash.dropped));
  return { kept: fields.filter((field) => !dropped.has(field)), clashes };
}

function settle(rivals: readonly EffectiveField[], rule: KeyInfo['duplicates']): Clash {
  const { name, path } = rivals[0]!;
  const depth = path.length;
  if (rule === undefined || rule === 'shared')
    return { name, depth, kept: rivals, dropped: [], fails: false };

  let best = rivals.filter((field) => field.path.length === depth);
  if (rule === 'first') best = best.slice(0, 1);
  if (rule === 'dominant' && best.length > 1)
    best = best.filter(({ written }) => written !== undefined);
  const fails = rule === 'error' || rule === 'panic' || (rule === 'shallowest' && best.length > 1);
  const kept = best.length === 1 && !fails ? best : [];
  return { name, depth, kept, dropped: rivals.filter((field) => field !== kept[0]), fails };
}
