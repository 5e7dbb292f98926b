// Fields that an ORM can neither store in a column nor take for an association.
import { withName } from '../../tag/values/edit';
import { typeName } from '../../types/describe';
import { pointedTo, resolveType } from '../../types/resolve';
import { selectableFields } from '../../types/selectable-fields';
import type { Member } from '../../wire/members';
import type { WireType } from '../../wire/model';
import { readTag } from '../../wire/reading';
import type { Problem, StructSubject } from '../check';
import { addOption, setValue } from '../fixing/changes';
import { consequence } from '../wording';
import { modelSeverity } from './models';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

export function* columnProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  const { unsupported, unwritten } = key.associations ?? {};
  if (!unsupported) return;
  // A struct whose only such tag is on an embedded part may be a request that shares it with a model.
  const { entries, hidden } = shape();
  const isTagged = (member: Member): boolean =>
    isOwn(member) && !member.field.embedded && member.pairs.some((pair) => pair.key === key.key);
  if (!entries.some(isTagged) && !hidden.some(isTagged)) return;
  const { outcome, remedy } = unsupported;
  const isWritten = (member: Member): boolean =>
    isOwn(member) &&
    !member.pairs.some((pair) => pair.key === key.key && unwritten?.test(pair.value));

  const unfit = entries.filter(
    (entry) => isWritten(entry) && !entry.effects.has('single-value') && !isColumn(entry.type),
  );
  // A model fails at its first such field, so a struct with many is stored in some other way.
  if (unfit.filter(({ pair }) => !pair).length > 2) return;
  for (const entry of unfit) {
    if (!entry.pair && !key.evidence) continue;
    const severity = modelSeverity(entry.pair !== undefined, key, subject);
    if (!severity) continue;
    yield {
      span: spanUnder(entry, key),
      message: `no column can hold ${typeName(entry.type.go, entry.site)} without a serializer, so ${consequence(key, outcome)} for the whole model`,
      severity,
      fixes: [
        { title: `Add ${remedy}`, safe: false, change: addOption(key, remedy) },
        { title: `Hide ${entry.goName} with "-"`, safe: false, change: setValue(key.key, '-') },
      ],
    };
  }
  for (const member of hidden) {
    if (member.why !== 'association' || !isWritten(member)) continue;
    const { pair, written } = readTag(member.pairs, key.key, key);
    if (written === undefined || !isKnownWhole(member)) continue;
    const severity = modelSeverity(true, key, subject);
    if (!severity) continue;
    const rest = withName(pair!.value, '', key.syntax);
    yield {
      span: spanUnder(member, key),
      message: `${member.goName} is an association, which has no column, so ${consequence(key, outcome)} when it saves the model`,
      severity,
      fixes: [
        { title: 'Remove the column', safe: false, change: setValue(key.key, rest || undefined) },
        { title: `Add ${remedy}`, safe: false, change: addOption(key, remedy) },
      ],
    };
  }
}

function isColumn(type: WireType): boolean {
  if (type.kind !== 'list') return !['map', 'any', 'unsupported'].includes(type.kind);
  // Elements that we cannot see may be rows of another table, and an array of bytes is a blob.
  const element = type.element();
  return element.kind === 'unknown' || ('basic' in element && element.basic === 'uint8');
}

/** A struct may get the methods that make it a column from an embedded type that we cannot see. */
function isKnownWhole({ field, site }: Member): boolean {
  const type = pointedTo(resolveType(field.type, site));
  return type.kind !== 'struct' || selectableFields(type.site).complete;
}
