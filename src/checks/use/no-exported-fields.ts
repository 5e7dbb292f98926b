import { isExported } from '../../go/model';
import { infoOf } from '../../usage/reach';
import { usesOf } from '../../usage/uses';
import type { Check } from '../check';
import { hasMethodsOf } from '../file-facts';
import { callOf } from './shared';

export const noExportedFields: Check = {
  code: 'no-exported-fields',
  severity: 'warning',
  summary: 'A struct without an exported field that goes to a library.',
  description:
    'A library sees only the fields whose names start with a capital. It writes such a struct as `{}`, and fills nothing in it, with no error. A struct with its own marshal methods is not reported, and one that a call reaches only through a field gets a hint, unless it has any method.',
  example: [
    ' import "encoding/json"',
    ' type reply struct {',
    ' \tcode int',
    ' }',
    ' func parse(b []byte, r *reply) error { return json.Unmarshal(b, r) }',
  ],
  linters: ['staticcheck'],
  *struct({ struct, context }) {
    const { fields } = struct;
    const names = fields.flatMap((field) => field.names).filter(({ text }) => text !== '_');
    if (names.length === 0 || struct.unreadable.length > 0) return;
    // A tag on such a field has its own finding.
    if (
      fields.some(({ embedded, tag }) => embedded || tag) ||
      names.some(({ text }) => isExported(text))
    )
      return;
    const use = usesOf(context, struct).find((each) => {
      if (!each.certain || each.direction === 'validate') return false;
      // Readers of settings and rows can be taught to fill a field's type from outside.
      const isPlain = infoOf(each, context)?.role === 'output';
      return !each.through || (isPlain && each.through.tagged && !each.through.embedded);
    });
    // With methods, it hides its fields on purpose.
    if (!use || (use.through && struct.name && hasMethodsOf(context, struct.name))) return;
    const outcome = use.direction === 'read' ? 'fills nothing in it' : 'writes it empty';
    yield {
      span: names[0]!,
      message: `${struct.name ?? 'this struct'} has no exported field, so ${callOf(use)} ${outcome}`,
      // The field that holds it may always be empty, or be filled in some other way.
      severity: use.through ? 'hint' : undefined,
      use,
    };
  },
};
