import { isExported } from '../../go/model';
import { optionOf } from '../../keys/lookup';
import { mayBe } from '../../types/describe';
import type { ResolvedType } from '../../types/resolve';
import { isProgram } from '../../usage/registrations';
import { usesOf } from '../../usage/uses';
import type { Check, Fix, ValueSubject } from '../check';
import { removeOption, replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { typeAt, typePhrase } from '../types';
import { fieldName, readerOf } from '../wording';

export const neverOmitted: Check = {
  code: 'never-omitted',
  severity: 'hint',
  summary: '`omitempty` on a type that is never empty.',
  description:
    'encoding/json never finds a struct empty, so it always writes the field, a zero `time.Time` too. `omitzero` leaves it out. That needs Go 1.24, and changes what clients receive. Not reported are a struct that is only read, the types of a Kubernetes API, and, in a program, a field other than a time whose struct no call or import shows to be encoded.',
  example: ['-Due time.Time `json:"due,omitempty"`', '+Due time.Time `json:"due,omitzero"`'],
  linters: ['modernize'],
  *options(subject) {
    const { key, field, options } = subject;
    for (const option of options) {
      const { info } = option;
      const other = info?.otherwise && optionOf(key, info.otherwise);
      // Most such fields are pointers, and this spares looking up what they point to.
      if (!other || !info.types || (info.types as string[]).includes(field.type.kind)) continue;
      if (options.some((each) => each.info === other)) continue;
      // The fields of an embedded struct are promoted, each with options of its own.
      if (field.embedded && !subject.name?.text) continue;
      if (!field.embedded && !isExported(fieldName(field))) continue;
      const type = typeAt(subject);
      if (mayBe(type, info.types) || !('site' in type) || !matters(type, subject)) continue;
      const fixes: Fix[] = [
        {
          title: `Change to ${other.name}${other.since ? ` (${other.since} or later)` : ''}`,
          safe: false,
          change: replaceInValue(subject, option.span, other.name),
        },
        { title: `Remove ${info.name}`, safe: false, change: removeOption(subject, option) },
      ];
      yield {
        span: placeOf(subject, option.span),
        message: `${info.name} has no effect on ${typePhrase(type, subject)}, so ${readerOf(key)} always writes this field`,
        // The module's Go may be too old for it.
        fixes: other.unlisted ? fixes.slice(1) : fixes,
      };
    }
  },
};

/** Kubernetes' generators take the option to mean that a field is optional. */
const readsItAsOptional = /^(?:k8s\.io\/(?:api|apimachinery)|sigs\.k8s\.io\/controller-runtime)\//;

/** It matters where the struct is written. A library's users may write any. */
function matters(type: ResolvedType, subject: ValueSubject): boolean {
  const { key, struct, context } = subject;
  if (context.file.imports.some(({ path }) => readsItAsOptional.test(path))) return false;
  const uses = usesOf(context, struct).filter((use) => use.key === key.key);
  if (uses.length > 0) return uses.some(({ direction }) => direction === 'write');
  // A time in the year 1 misleads its reader, as an empty object seldom does.
  return type.kind === 'time' || key.evidence === 'file' || !isProgram(context);
}
