// Fields that cannot be an attribute.
import { optionOf } from '../../keys/lookup';
import { typeName } from '../../types/describe';
import { hasOrInherits } from '../../types/methods';
import { wellKnownName } from '../../types/resolve';
import { membersOf } from '../../wire/members';
import { readTag } from '../../wire/reading';
import type { Problem, StructSubject } from '../check';
import { consequence } from '../wording';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

export function* attributeProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  const { attributes, naming } = key;
  if (!attributes) return;
  const failure = consequence(key, 'error');
  for (const member of membersOf(subject)) {
    if (member.goName !== naming?.typeNameField || !isOwn(member)) continue;
    const mode = readTag(member.pairs, key.key, key)
      .options.map(({ name }) => optionOf(key, name))
      .find((option) => option?.effect === 'attribute' || option?.nameless);
    if (mode)
      yield {
        span: spanUnder(member, key),
        message: `${member.goName} names the element and cannot have ${mode.name}, so ${failure}`,
      };
  }
  for (const entry of shape().entries) {
    if (!entry.effects.has('attribute') || !isOwn(entry)) continue;
    const type = entry.type.kind === 'list' ? entry.type.element() : entry.type;
    if (type.kind !== 'object' || attributes.types?.includes(wellKnownName(type.go) ?? ''))
      continue;
    if (attributes.methods.some((method) => hasOrInherits(type.go, method))) continue;
    if (shape().method || shape().readMethod) return;
    yield {
      span: spanUnder(entry, key),
      message: `an attribute cannot hold the struct ${typeName(type.go, entry.site)}, so ${failure}`,
    };
  }
}
