import type { Check, Problem, StructSubject } from '../check';
import { fieldName, quoted } from '../wording';
import { ownName, renameTo } from './renaming';
import { slipIn, withWord, wordsOf } from './slips';
import { namesItsField, placeOfName, writtenNames, type WrittenName } from './written-names';

export const mistypedName: Check = {
  code: 'mistyped-name',
  severity: 'hint',
  summary: "A name that is one slip away from its field's.",
  description:
    'Data under the right name never reaches the field, and nothing says so. Plurals, short forms, British spellings and words of the other fields are not reported. Neither is a wholly different name, unless it is the field\'s type, as in `json:"string"`. The slip may be in the Go name, so look before you take the fix. If the other side really spells it that way, silence the field.',
  example: ['-Harbour string `json:"harbuor"`', '+Harbour string `json:"harbour"`'],
  *struct(subject) {
    for (const names of writtenNames(subject).values()) {
      for (const name of names) {
        const problem = namesItsField(name)
          ? strayMark(name, subject)
          : (misspeltWord(name, subject) ?? typeAsName(name, names, subject));
        if (problem) yield problem;
      }
    }
  },
};

function misspeltWord(name: WrittenName, subject: StructSubject): Problem | undefined {
  const slip = slipIn(name.text, fieldName(name.field));
  if (
    !slip ||
    subject.struct.fields.some((each) => wordsOf(fieldName(each)).includes(slip.written))
  )
    return undefined;
  // Where another key has it right, names-differ says so.
  const all = [...writtenNames(subject).values()].flat();
  if (all.some((other) => other.field === name.field && namesItsField(other))) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name has ${quoted(slip.written)} where ${fieldName(name.field)} has ${quoted(slip.meant)}; one of the two may be misspelt`,
    fixes: renameTo(withWord(name.text, slip.written, slip.meant), name, subject),
  };
}

/** The colon of `name:`. */
function strayMark(name: WrittenName, subject: StructSubject): Problem | undefined {
  if (name.letters !== name.fieldLetters || !/\w[:;.]$/.test(name.text)) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${quoted(name.text.at(-1)!)} is part of the ${name.pair.key} name; if that is a slip, the data will not match`,
    fixes: renameTo(name.text.slice(0, -1), name, subject),
  };
}

/** `Title string` named `string`, unless the struct is a union with a field for each type. */
function typeAsName(
  name: WrittenName,
  siblings: readonly WrittenName[],
  subject: StructSubject,
): Problem | undefined {
  if (!isTypeOfField(name) || name.fieldLetters.includes(name.text.slice(0, 3))) return undefined;
  if (siblings.some((each) => each.text !== name.text && isTypeOfField(each))) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name of ${fieldName(name.field)} is ${quoted(name.text)}, which is its type`,
    fixes: renameTo(ownName(name, subject), name, subject),
  };
}

function isTypeOfField({ text, field: { type } }: WrittenName): boolean {
  const inner = type.kind === 'pointer' ? type.element : type;
  return (
    /^(string|bool|u?int\d*|float\d+)$/.test(text) && inner.kind === 'named' && inner.name === text
  );
}
