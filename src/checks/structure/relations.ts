// Associations whose foreign key the ORM cannot find.
import { optionOf } from '../../keys/lookup';
import type { Model } from '../../keys/relations';
import { pointedTo, resolveType } from '../../types/resolve';
import type { Shape } from '../../wire/model';
import { readTag } from '../../wire/reading';
import { shapeAt } from '../../wire/shape';
import type { Problem, StructSubject } from '../check';
import { embedsType } from '../file-facts';
import { consequence } from '../wording';
import { modelSeverity } from './models';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

export function* relationProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  const { relations } = key;
  const { name } = subject.struct;
  if (!relations || !key.evidence || key.libraries.length > 1) return;
  for (const member of shape().hidden) {
    if (member.why !== 'association' || !isOwn(member)) continue;
    const { pair, options, written } = readTag(member.pairs, key.key, key);
    // With a column it was hardly meant as an association, which `columnProblems` says.
    if (key.associations && written !== undefined) continue;
    if (pair && key.associations?.unwritten?.test(pair.value)) continue;
    const type = pointedTo(resolveType(member.field.type, member.site));
    const held = type.kind === 'slice' ? pointedTo(type.element()) : type;
    if (held.kind !== 'struct') continue;
    const fault = relations.faultOf({
      goName: member.goName,
      isList: held !== type,
      parameters: (wanted) =>
        options
          .filter(({ name }) => optionOf(key, name)?.name === wanted)
          .map(({ parameter }) => parameter?.text.trim() ?? ''),
      // The struct around an embedded one lends it a name and more columns.
      own: name && embedsType(subject.context, name) ? undefined : modelOf(shape(), name),
      related: modelOf(shapeAt(held.site, key), held.defined?.name),
    });
    const severity = fault && modelSeverity(pair !== undefined, key, subject);
    if (severity)
      yield {
        span: spanUnder(member, key),
        message: `${fault}, so ${consequence(key, relations.outcome)} for the whole model`,
        severity,
      };
  }
}

function modelOf({ complete, entries }: Shape, name: string | undefined): Model | undefined {
  return complete && name ? { name, columns: entries } : undefined;
}
