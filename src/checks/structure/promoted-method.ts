import { declarationAt } from '../../go/file';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { usesOf } from '../../usage/uses';
import type { Member } from '../../wire/members';
import type { OwnMethod } from '../../wire/model';
import { isStored } from '../../wire/names';
import type { Check, StructSubject } from '../check';
import { fieldName, readerOf } from '../wording';
import { isOwn, keysInUse } from './shapes';

export const promotedMethod: Check = {
  code: 'promoted-method',
  severity: 'warning',
  summary: 'An embedded type whose marshal method takes over the whole struct.',
  description:
    'Go promotes the methods of an embedded type, so the library calls its `MarshalJSON` or `UnmarshalJSON` for the outer struct and never sees the other fields. Give the field a Go name, or the struct a method of its own. A struct that declares either method itself is not reported, nor is one without a name that is written and gets only `UnmarshalJSON`, or the reverse. It is a hint where an ORM embeds the type, as in the row of a query.',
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
      // A struct without a name has the one use that we see, and a method of the other direction idles.
      const isIdle =
        !subject.struct.name &&
        usesOf(subject.context, subject.struct).some(
          (use) => use.key === key.key && !(use.direction === 'write' ? method : readMethod),
        );
      if (isIdle || isLeftBehind(name!, promotedFrom.field, subject)) continue;
      reported.add(name!);
      const fields = lost.length === 1 ? lost[0]!.goName : `${lost[0]!.goName} or the other fields`;
      yield {
        severity: isRow(promotedFrom, key, subject) ? 'hint' : undefined,
        span: promotedFrom.field.typeSpan,
        message: `the struct gets ${name} from ${promotedFrom.goName}, so ${readerOf(key)} never ${method ? 'writes' : 'reads'} ${fields}`,
      };
    }
  },
};

/** A model is also embedded only to add the columns of a query. */
function isRow({ pairs }: Member, key: KeyInfo, { context }: StructSubject): boolean {
  return !isStored(key) && pairs.some((pair) => isStored(context.keys.get(pair.key)));
}

/** Inside `func (p *T) MarshalJSON`, a literal that embeds T by value does not get the pointer's method. */
function isLeftBehind(method: string, field: Field, { struct, context }: StructSubject): boolean {
  const { text } = context.file;
  const { start } = struct.span;
  if (struct.name || field.type.kind === 'pointer' || text[start - 1] === '&') return false;
  const around = declarationAt(context.file, start)!;
  const [, receiver, name] = /^func *\(\w* *\* *(\w+)\) *(\w+)/.exec(around.text) ?? [];
  return receiver === fieldName(field) && name === method;
}

function isDeclared(method: OwnMethod | undefined): boolean {
  return method !== undefined && !method.promotedFrom;
}
