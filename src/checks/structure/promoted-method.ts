import { usesOf } from '../../usage/uses';
import type { OwnMethod } from '../../wire/model';
import type { Check } from '../check';
import { readerOf } from '../wording';
import { isOwn, keysInUse } from './shapes';

export const promotedMethod: Check = {
  code: 'promoted-method',
  severity: 'warning',
  summary: 'An embedded type whose marshal method takes over the whole struct.',
  description:
    'Go promotes the methods of an embedded type, so the library calls its `MarshalJSON` or `UnmarshalJSON` for the outer struct and never sees the other fields. Give the field a Go name, or the struct a method of its own. A struct that declares either method itself is not reported. It is a hint on a struct without a name that is written and gets only `UnmarshalJSON`, or the reverse.',
  example: [' type Arrival struct {', ' time.Time `json:"at"`', ' Gate string `json:"gate"`', ' }'],
  *struct(subject) {
    if (!subject.struct.fields.some(({ embedded }) => embedded)) return;
    const reported = new Set<string>();
    for (const { key, shape } of keysInUse(subject)) {
      if (key.guessed || !(key.marshalers ?? key.unmarshalers)) continue;
      const { method, readMethod, entries } = shape();
      if (isDeclared(method) || isDeclared(readMethod)) continue;
      const { name, promotedFrom } = method ?? readMethod ?? {};
      if (!promotedFrom || reported.has(name!)) continue;
      const lost = entries.filter(
        (entry) => isOwn(entry) && entry.pair && entry.field !== promotedFrom.field,
      );
      if (lost.length === 0) continue;
      reported.add(name!);
      const fields = lost.length === 1 ? lost[0]!.goName : `${lost[0]!.goName} or the other fields`;
      // A struct without a name has the one use that we see, and a method of the other direction idles.
      const isHarmless =
        !subject.struct.name &&
        usesOf(subject.context, subject.struct).some(
          (use) => use.key === key.key && !(use.direction === 'write' ? method : readMethod),
        );
      yield {
        severity: isHarmless ? 'hint' : undefined,
        span: promotedFrom.field.typeSpan,
        message: `the struct gets ${name} from ${promotedFrom.goName}, so ${readerOf(key)} never ${method ? 'writes' : 'reads'} ${fields}`,
      };
    }
  },
};

function isDeclared(method: OwnMethod | undefined): boolean {
  return method !== undefined && !method.promotedFrom;
}
