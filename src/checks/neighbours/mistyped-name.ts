import type { Check, Problem, StructSubject } from '../check';
import { fieldName, quoted } from '../wording';
import { renameTo } from './renaming';
import { slipIn, withWord, wordsOf } from './slips';
import { namesItsField, placeOfName, writtenNames, type WrittenName } from './written-names';

export const mistypedName: Check = {
  code: 'mistyped-name',
  severity: 'hint',
  summary: "A name that is one slip away from its field's.",
  description:
    'Data under the right name never reaches the field, and nothing says so. Plurals, short forms, British spellings and words of the other fields are not reported. The slip may be in the Go name, so look before you take the fix. If the other side really spells it that way, silence the field.',
  example: ['-Harbour string `json:"harbuor"`', '+Harbour string `json:"harbour"`'],
  *struct(subject) {
    const byKey = [...writtenNames(subject).values()];
    for (const names of byKey) {
      for (const name of names) {
        const problem =
          strayMark(name, subject) ??
          (namesItsField(name) ? undefined : misspeltWord(name, subject));
        // Where another key has it right, names-differ says so.
        const isRightElsewhere = (others: readonly WrittenName[]): boolean =>
          others.some((other) => other.field === name.field && namesItsField(other));
        if (problem && (namesItsField(name) || !byKey.some(isRightElsewhere))) yield problem;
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
  return {
    span: placeOfName(name),
    message: `The ${name.pair.key} name has ${quoted(slip.written)} where ${fieldName(name.field)} has ${quoted(slip.meant)}; one of the two may be misspelt`,
    fixes: renameTo(withWord(name.text, slip.written, slip.meant), name, subject),
  };
}

/** The colon of `name:`. */
function strayMark(name: WrittenName, subject: StructSubject): Problem | undefined {
  if (name.letters !== name.fieldLetters || !/\w[:;.]$/.test(name.text)) return undefined;
  return {
    span: placeOfName(name),
    message: `The ${quoted(name.text.at(-1)!)} is part of the ${name.pair.key} name; if that is a slip, the data will not match`,
    fixes: renameTo(name.text.slice(0, -1), name, subject),
  };
}
