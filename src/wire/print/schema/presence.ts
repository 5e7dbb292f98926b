// Whether a field may be missing, and whether it may be null. Writer and reader differ on both.
import { resolveType, type ResolvedType } from '../../../types/resolve';
import type { Entry, Rule, Shape, WireType } from '../../model';
import { wireTypeOf } from '../../shape';
import type { RuleTarget } from '../../targets';
import { schemaLimits, type Direction } from './model';
import { isCollection, isPointer, verdictOn, type Value } from './rules';

export function rulesAt({ rules }: Entry, target: RuleTarget): Rule[] {
  return rules.filter((rule) => rule.target.join() === target.join());
}

export function valueOfField(entry: Entry, direction: Direction): Value {
  const declared = resolveType(entry.field.type, entry.site);
  const isScalar = !isPointer(declared) && !isCollection(declared);
  const isOmitted = direction === 'write' && isScalar && entry.zero === 'omitted';
  return { type: entry.type, declared, zeroIs: isOmitted ? 'omitted' : undefined };
}

/** `checked` says that a validator reaches the field. */
export function isRequired(entry: Entry, direction: Direction, checked: boolean): boolean {
  if (direction === 'read') return isNeeded(entry, checked, new Map());
  if (!entry.optional) return true;
  if (!checked || isBehindPointer(entry)) return false;
  const value = valueOfField(entry, direction);
  const { passesNil, passesZero } = verdictOn(value, rulesAt(entry, []));
  // An empty slice passes `required`, and is left out all the same.
  if (isCollection(value.declared)) return !passesNil && !passesZero;
  return !(isPointer(value.declared) ? passesNil : passesZero);
}

/** What is missing stays zero, so `min=1` needs a value as much as `required` does. */
function isNeeded(entry: Entry, checked: boolean, structs: Map<string, boolean>): boolean {
  if (entry.default !== undefined || isBehindPointer(entry)) return false;
  const rules = rulesAt(entry, []);
  if (entry.required && rules.length === 0) return true;
  if (!checked || entry.dives === undefined) return false;
  const value = valueOfField(entry, 'read');
  const { type, declared } = value;
  const verdict = verdictOn(value, rules);
  if (isPointer(declared) || isCollection(declared)) return !verdict.passesNil;
  if (!verdict.passesZero) return true;
  if (type.kind !== 'object' || !verdict.checksParts) return false;
  const { id, entries } = type.shape();
  if (!structs.has(id) && structs.size < schemaLimits.structs) {
    structs.set(id, false);
    structs.set(
      id,
      entries.some((inner) => isNeeded(inner, true, structs)),
    );
  }
  return structs.get(id) ?? false;
}

/** The fields of an embedded pointer are neither written nor checked while it is nil. */
function isBehindPointer({ path }: Entry): boolean {
  return path.some(({ field }) => field.type.kind === 'pointer');
}

/** Before any rule. A reader takes null for a slice, though its writer may give `[]`. */
export function canBeNull(
  { type, declared }: Value,
  { info }: Shape,
  direction: Direction,
): boolean {
  return (
    type.nullable ||
    (direction === 'read' && isCollection(declared) && info?.encoding?.nil === 'empty')
  );
}

/** Whether the one value that would be written as null is left out instead. */
export function omitsNull(entry: Entry, declared: ResolvedType, { info, key }: Shape): boolean {
  if (entry.zero !== 'omitted') return false;
  if (declared.kind !== 'pointer') return isCollection(declared);
  const inner: WireType = wireTypeOf(declared.element(), entry.site.context, info ?? key);
  return !inner.nullable;
}
