// Associations whose foreign key the ORM cannot find.
import { allStructs } from '../../go/structs';
import { optionOf } from '../../keys/lookup';
import type { Model } from '../../keys/relations';
import { pointedTo, resolveType } from '../../types/resolve';
import type { Shape } from '../../wire/model';
import { readTag } from '../../wire/reading';
import { shapeAt } from '../../wire/shape';
import type { Problem, StructSubject } from '../check';
import { consequence } from '../wording';
import { modelSeverity } from './columns';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

export function* relationProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  const { relations } = key;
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
      own: isEmbeddedInFile(subject) ? undefined : modelOf(shape(), subject.struct.name),
      related: modelOf(shapeAt(held.site, key), held.defined?.name),
    });
    if (fault)
      yield {
        span: spanUnder(member, key),
        message: `${fault}, so ${consequence(key, relations.outcome)} for the whole model`,
        severity: modelSeverity(pair !== undefined, key, subject),
      };
  }
}

function modelOf({ complete, entries }: Shape, name: string | undefined): Model | undefined {
  return complete && name ? { name, columns: entries } : undefined;
}

/** The struct around an embedded one lends it a name and more columns. */
function isEmbeddedInFile({ struct, context }: StructSubject): boolean {
  return allStructs(context.file).some(({ fields }) =>
    fields.some(({ embedded, names }) => embedded && names[0]!.text === struct.name),
  );
}
