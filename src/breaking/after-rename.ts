// After a field is renamed, its name on the wire has either changed with it or stayed behind. These
// fixes bring about the other outcome. They need no baseline.
import type { Rename } from '../checks/renames';
import { quoted } from '../checks/wording';
import { declarationAt } from '../go/file';
import type { Field } from '../go/model';
import { cases as allCases, toCase } from '../naming/cases';
import { conventionOf } from '../operations/auto';
import { touches } from '../text/span';
import type { StructInstance } from '../types/resolve';
import { defaultNameOf } from '../wire/names';
import { shapeAt } from '../wire/shape';
import { consumersOf } from './consumers';
import { keepTitle, namingEdits, type KeyedName, type WireFix } from './fixes';
import { subjectsIn } from './subjects';

export function namesAfterRename(
  { from, to }: Rename,
  site: StructInstance,
  field: Field,
): WireFix[] {
  const { context, struct } = site;
  const { initialisms } = context.options;
  const subject = subjectsIn(declarationAt(context.file, field.span.start)!, context).find(
    ({ span }) => touches(span, field.span.start),
  );
  const kept: KeyedName[] = [];
  const followed: KeyedName[] = [];
  for (const { info } of subject && !field.embedded ? consumersOf(subject, subject) : []) {
    const { key } = info;
    const entry = shapeAt(site, info).entries.find(
      (each) => each.field === field && each.goName === to,
    );
    if (!entry) continue;
    if (entry.written === undefined) {
      const name = defaultNameOf({ ...entry, goName: from }, info);
      if (name !== undefined && name !== entry.name) kept.push({ key, name });
      continue;
    }
    const cases = allCases.filter((each) => toCase(from, each, initialisms) === entry.written);
    const usual = conventionOf(struct, key, context).caseFor(to);
    const name = cases[0] && toCase(to, cases.includes(usual) ? usual : cases[0], initialisms);
    if (name && name !== entry.written) followed.push({ key, name });
  }
  const fix = (names: readonly KeyedName[], title: (name: string) => string): WireFix[] =>
    names[0]
      ? [{ title: title(names[0].name), edits: namingEdits(context, field, to, names) }]
      : [];
  return [
    ...fix(kept, keepTitle),
    ...fix(followed, (name) => `Rename to ${quoted(name)} on the wire too`),
  ];
}
