import type { KeyInfo } from '../keys/lookup';
import type { Duplicates } from '../keys/structure';
import { append } from '../util/lists';
import type { EffectiveField } from './effective';
import { inSourceOrder } from './members';

/** Fields that have one name. Both lists go from the shallowest to the deepest. */
export interface Clash {
  readonly name: string;
  /** The depth of the shallowest: 0 for a field of the struct itself. Deeper ones are just hidden. */
  readonly depth: number;
  /** The winner; none if all vanish or the library fails; all if it uses them all. */
  readonly kept: readonly EffectiveField[];
  readonly dropped: readonly EffectiveField[];
  /** The library's rule that settled it. */
  readonly rule: Duplicates;
  /** The library returns an error or panics. */
  readonly fails: boolean;
}

/** Applies a library's rule for fields of one name. `fields` go from the shallowest to the deepest. */
export function settleClashes(
  fields: readonly EffectiveField[],
  info: KeyInfo | undefined,
): { kept: EffectiveField[]; clashes: Clash[] } {
  const { ignoresCase, pathSeparator: separator } = info?.naming ?? {};
  const claimOf = ({ name, effects }: EffectiveField): string => {
    const spelling = ignoresCase ? name.toLowerCase() : name;
    // No name starts with a line break.
    return effects.has('attribute') ? `\n${spelling}` : spelling;
  };
  const claims = new Set(fields.map(claimOf));
  if (!separator && claims.size === fields.length) return { kept: [...fields], clashes: [] };
  const byName = new Map<string, EffectiveField[]>();
  for (const field of fields) {
    const claim = claimOf(field);
    append(byName, (separator ? takenParent(claim, separator, claims) : undefined) ?? claim, field);
  }
  const clashes = [...byName.values()]
    .filter((rivals) => rivals.length > 1)
    .map((rivals) => settle(rivals, info, claimOf));
  const dropped = new Set(clashes.flatMap((clash) => clash.dropped));
  return { kept: fields.filter((field) => !dropped.has(field)), clashes };
}

/** `info>year` clashes with `info`, which cannot be both a value and a parent. */
function takenParent(
  path: string,
  separator: string,
  claims: ReadonlySet<string>,
): string | undefined {
  for (let end = path.indexOf(separator); end >= 0; end = path.indexOf(separator, end + 1))
    if (claims.has(path.slice(0, end))) return path.slice(0, end);
  return undefined;
}

function settle(
  rivals: readonly EffectiveField[],
  info: KeyInfo | undefined,
  claimOf: (field: EffectiveField) => string,
): Clash {
  const { name, path } = rivals[0]!;
  const depth = path.length;
  const shallowest = rivals.filter((field) => field.path.length === depth);
  const areSiblings =
    shallowest.length > 1 && shallowest.every((field) => field.path.at(-1) === path.at(-1));
  const rule = (areSiblings ? info?.siblingDuplicates : undefined) ?? info?.duplicates ?? 'shared';
  const keeping = (kept: readonly EffectiveField[], fails = false): Clash => {
    const winners = new Set(kept);
    return {
      name,
      depth,
      kept,
      dropped: rivals.filter((field) => !winners.has(field)),
      rule,
      fails,
    };
  };
  switch (rule) {
    case 'shared':
    case 'repeated':
      return keeping(rivals);
    case 'error':
    case 'panic':
      return keeping([], true);
    case 'first':
      return keeping(shallowest.slice(0, 1));
    case 'last':
      return keeping([...rivals].sort(inSourceOrder).slice(-1));
    case 'dominant': {
      const best =
        shallowest.length > 1
          ? shallowest.filter(({ written }) => written !== undefined)
          : shallowest;
      return keeping(best.length === 1 ? best : []);
    }
    case 'shallowest': {
      // Two paths through one parent get along, once that parent is hidden.
      const claims = new Set(shallowest.map(claimOf));
      const separator = info?.naming?.pathSeparator;
      const agree =
        claims.size === shallowest.length &&
        !(separator && [...claims].some((claim) => takenParent(claim, separator, claims)));
      return agree ? keeping(shallowest) : keeping([], true);
    }
  }
}
