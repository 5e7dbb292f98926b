import { tagOf } from '../../context';
import { isExported } from '../../go/model';
import { pointedTo, resolveType } from '../../types/resolve';
import type { Problem, StructSubject } from '../check';
import { readerOf } from '../wording';
import { isOwn, keysInUse } from './shapes';

/** encoding/json promotes the fields of an embedded struct whose type is unexported. Many others do not. */
export function* skippedEmbedded(subject: StructSubject): Iterable<Problem> {
  if (!subject.struct.fields.some(({ embedded, names }) => embedded && !isExported(names[0]!.text)))
    return;
  for (const { key, shape } of keysInUse(subject)) {
    if (key.guessed || key.unexportedEmbedded !== 'skipped') continue;
    for (const member of shape().hidden) {
      const { field, goName, why } = member;
      if (why !== 'unexported' || !field.embedded || !isOwn(member)) continue;
      const type = pointedTo(resolveType(field.type, subject));
      const isTagged =
        type.kind === 'struct' &&
        type.site.struct.fields.some((inner) =>
          tagOf(inner).pairs.some((pair) => pair.key === key.key && pair.value !== '-'),
        );
      if (isTagged && !shape().method)
        yield {
          span: field.typeSpan,
          message: `${goName} is unexported, so ${readerOf(key)} never sees its fields`,
        };
    }
  }
}
