import { textOf } from '../../text/span';
import { append } from '../../util/lists';
import type { Check, Problem, StructSubject } from '../check';
import { fieldName, quoted } from '../wording';
import { ownName, renameTo, swapNames } from './renaming';
import { withWord, wordsOf } from './slips';
import {
  bareLetters,
  namesItsField,
  placeOfName,
  writtenNames,
  type WrittenName,
} from './written-names';

export const copiedName: Check = {
  code: 'copied-name',
  severity: 'warning',
  summary: 'A name that belongs to another field.',
  description:
    "After a line is copied and only its Go name is changed, the field holds the other field's value, and its own is lost. This covers the keys whose libraries let two fields share a name, and keys of your own; `duplicate-name` has the rest. Reading one input as two types, as `Limit int` and `RawLimit any` do, is not reported. Two fields that have each other's names are, and a name with the opposite word, such as `max_size` on `MinSize`, gets a hint.",
  example: [
    ' WaterGrams int `mapstructure:"water_grams"`',
    '-BeanGrams int `mapstructure:"water_grams"`',
    '+BeanGrams int `mapstructure:"bean_grams"`',
  ],
  *struct(subject) {
    for (const names of writtenNames(subject).values()) {
      const strays = names.filter(({ letters, fieldLetters }) => letters !== fieldLetters);
      if (strays.length === 0) continue;
      const byText = new Map<string, WrittenName[]>();
      for (const name of names) append(byText, name.text, name);
      const byField = new Map(strays.map((name) => [name.fieldLetters, name]));
      for (const name of strays) {
        const sharing = byText.get(name.text)!;
        const problem =
          sharing.length > 1
            ? repeated(name, sharing, subject)
            : (swapped(name, byField.get(name.letters)) ?? opposite(name, subject));
        if (problem) yield problem;
      }
    }
  },
};

function repeated(
  name: WrittenName,
  sharing: readonly WrittenName[],
  subject: StructSubject,
): Problem | undefined {
  const { info, pair, field } = name;
  if (info?.siblingDuplicates || (info?.duplicates ?? 'shared') !== 'shared') return undefined;
  // Many fields with one value are a group or a placeholder, not a copy.
  if (sharing.length > 3) return undefined;
  const [owner] = sharing
    .filter(namesItsField)
    .sort((a, b) => b.fieldLetters.length - a.fieldLetters.length);
  if (!owner || owner === name) return undefined;
  const typeOf = (each: WrittenName): string =>
    textOf(subject.context.file.text, each.field.typeSpan);
  if (name.fieldLetters.includes(owner.fieldLetters) && typeOf(name) !== typeOf(owner))
    return undefined;
  return {
    span: placeOfName(name),
    message: `${fieldName(field)} has the ${pair.key} name of ${fieldName(owner.field)}, ${quoted(name.text)}, so it has none of its own`,
    fixes: renameTo(prefixOf(owner) + ownName(name, subject), name, subject),
  };
}

function swapped(name: WrittenName, other: WrittenName | undefined): Problem | undefined {
  if (other?.letters !== name.fieldLetters) return undefined;
  return {
    span: placeOfName(name),
    message: `${fieldName(name.field)} and ${fieldName(other.field)} have each other's ${name.pair.key} names, so their values change places`,
    fixes: [{ title: 'Swap the two names', safe: false, change: swapNames(name, other) }],
  };
}

const opposites = new Set(
  `min/max minimum/maximum start/end start/stop begin/end first/last created/updated create/update
  created/deleted updated/deleted read/write send/recv send/receive sent/received request/response input/output
  inbound/outbound ingress/egress upload/download src/dst source/destination source/target include/exclude
  before/after old/new next/previous next/prev left/right top/bottom width/height latitude/longitude public/private
  upper/lower high/low rx/tx success/failure`
    .split(/\s+/)
    .flatMap((pair) => [pair, pair.split('/').reverse().join('/')]),
);

/** The line that it was copied from may be gone, or in another struct. */
function opposite(name: WrittenName, subject: StructSubject): Problem | undefined {
  const [written, own] = [wordsOf(name.text), wordsOf(fieldName(name.field))];
  if (written.length !== own.length) return undefined;
  const [at, another] = own.flatMap((word, i) => (word === written[i] ? [] : [i]));
  if (at === undefined || another !== undefined || !opposites.has(`${written[at]}/${own[at]}`))
    return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name has ${quoted(written[at]!)} where ${fieldName(name.field)} has ${quoted(own[at]!)}, as if it were copied from another field`,
    severity: 'hint',
    fixes: renameTo(withWord(name.text, written[at]!, own[at]!), name, subject),
  };
}

/** The `crate_` of `crate_width` on Width. */
function prefixOf({ text, fieldLetters }: WrittenName): string {
  let cut = 0;
  while (cut < text.length && bareLetters(text.slice(cut + 1)).endsWith(fieldLetters)) cut++;
  return text.slice(0, cut);
}
