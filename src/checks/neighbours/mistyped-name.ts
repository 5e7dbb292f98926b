import type { Check, Problem, StructSubject } from '../check';
import { fieldName, quoted } from '../wording';
import { ownName, renameTo } from './renaming';
import { slipIn, withWord, wordsOf } from './slips';
import {
  bareLetters,
  namesItsField,
  placeOfName,
  writtenNames,
  type WrittenName,
} from './written-names';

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
        const problem =
          strayMark(name, subject) ??
          doubledWord(name, subject) ??
          (namesItsField(name)
            ? undefined
            : (misspeltWord(name, subject) ?? typeAsName(name, names, subject)));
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
  const own = [...writtenNames(subject).values()]
    .flat()
    .filter(({ field }) => field === name.field);
  // Where another key has it right, names-differ says so. That also follows up on the fix of the
  // first key, so a slip that several keys share needs only one hint.
  if (own.some(namesItsField) || own.find(({ letters }) => letters === name.letters) !== name)
    return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name has ${quoted(slip.written)} where ${fieldName(name.field)} has ${quoted(slip.meant)}; one of the two may be misspelt`,
    fixes: renameTo(withWord(name.text, slip.written, slip.meant), name, subject),
  };
}

/**
 * The colon of `name:`, the space of `sail s`, letters that were typed in another alphabet, or a last
 * letter that makes no word, as a slip on a shortcut leaves it.
 */
const strayMarks = /(?<=[a-z]{4})[cvzq]$|(?<=\w)[:;.]$|(?<=\w) (?=[a-z]$)|(?<=\w)[^\0-\x7f]+(?=\w)/;

function strayMark(name: WrittenName, subject: StructSubject): Problem | undefined {
  const [mark] = strayMarks.exec(name.text) ?? [];
  if (mark === undefined) return undefined;
  const clean = name.text.replace(strayMarks, '');
  if (bareLetters(clean) !== name.fieldLetters) return undefined;
  // `plan b` has a word of one letter, as PlanB has.
  if (mark === ' ' && wordsOf(fieldName(name.field)).at(-1)!.length === 1) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${quoted(mark)} is part of the ${name.pair.key} name; if that is a slip, the data will not match`,
    fixes: renameTo(clean, name, subject),
  };
}

/** `retry_delay_delay` on RetryDelay. */
function doubledWord(name: WrittenName, subject: StructSubject): Problem | undefined {
  const { letters, fieldLetters } = name;
  if (letters === fieldLetters || !letters.startsWith(fieldLetters)) return undefined;
  const words = wordsOf(fieldName(name.field));
  if (words.length < 2 || letters !== fieldLetters + words.at(-1)!) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name of ${fieldName(name.field)} has ${quoted(words.at(-1)!)} twice`,
    fixes: renameTo(name.text.slice(0, -words.at(-1)!.length).replace(/[_-]$/, ''), name, subject),
  };
}

/** `Title string` named `string`, unless the struct is a union with a field for each type. */
function typeAsName(
  name: WrittenName,
  siblings: readonly WrittenName[],
  subject: StructSubject,
): Problem | undefined {
  if (!isTypeOfField(name)) return undefined;
  // `Str`, `IntValue` and `Boolean` say the type themselves.
  const type = name.text.replace(/\d+$/, '');
  const saysType = (word: string): boolean =>
    word.includes(type) || (word.length >= 3 && type.startsWith(word.replace(/\d+$/, '')));
  if (wordsOf(fieldName(name.field)).some(saysType)) return undefined;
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
