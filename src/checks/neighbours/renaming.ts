import { toCase } from '../../naming/cases';
import { conventionOf } from '../../operations/auto';
import type { Operation } from '../../operations/draft';
import { withValue } from '../../tag/pairs';
import { applyEdits, type TextEdit } from '../../text/edits';
import type { Change, Fix, StructSubject } from '../check';
import { replaceInValue } from '../fixing/changes';
import { fieldName, quoted } from '../wording';
import { writtenNames, type WrittenName } from './written-names';

/** Never safe, since stored data or another program may use the old name. None if a sibling has the new one. */
export function renameTo(
  text: string | undefined,
  name: WrittenName,
  subject: StructSubject,
): Fix[] {
  const siblings = writtenNames(subject).get(name.pair.key)!;
  if (text === undefined || siblings.some((each) => each.text === text)) return [];
  return [
    {
      title: `Change to ${quoted(text)}`,
      safe: false,
      change: replaceInValue(name, name.span, text),
    },
  ];
}

/** The field's Go name in the case that its siblings have. */
export function ownName({ field, pair }: WrittenName, { struct, context }: StructSubject): string {
  const goName = fieldName(field);
  return toCase(
    goName,
    conventionOf(struct, pair.key, context).caseFor(goName),
    context.options.initialisms,
  );
}

export function swapNames(a: WrittenName, b: WrittenName): Change {
  const edits = new Map([
    [fieldName(a.field), { index: a.index, edit: { ...a.span, text: b.text } }],
    [fieldName(b.field), { index: b.index, edit: { ...b.span, text: a.text } }],
  ]);
  return { operation: editValues(edits), everyField: true };
}

/** Apart from `swapNames`, so that the closure holds no field. The edits are by Go name. */
function editValues(edits: ReadonlyMap<string, { index: number; edit: TextEdit }>): Operation {
  return ({ selected }) => {
    for (const row of selected) {
      const own = edits.get(row.name);
      row.pairs = row.pairs.map((pair, i) =>
        i === own?.index ? withValue(pair, applyEdits(pair.value, [own.edit])) : pair,
      );
    }
  };
}
