import type { Check, Problem, StructSubject } from '../check';
import { fieldName, quoted } from '../wording';
import { renameTo } from './renaming';
import { isShortened, slipIn, withWord, wordsOf } from './slips';
import { namesByField, namesItsField, placeOfName, type WrittenName } from './written-names';

export const namesDiffer: Check = {
  code: 'names-differ',
  severity: 'warning',
  summary: 'A field whose names under two keys differ by a slip.',
  description:
    'One format uses the misspelt name, so the value is lost there and works in the other. Case and separators may differ freely. A wholly different name in a document gets a hint, if the two keys have the very same names on all other fields, unless it is a short form or two keys share it.',
  example: [
    '-Irrigation bool `yaml:"irrigation" json:"irigation"`',
    '+Irrigation bool `yaml:"irrigation" json:"irrigation"`',
  ],
  *struct(subject) {
    const fields = namesByField(subject);
    for (const names of fields) {
      const model = names.find(namesItsField) ?? names[0]!;
      for (const name of names) {
        if (name.letters === model.letters) continue;
        const problem =
          slipBetween(name, model, subject) ?? oddOneOut(name, model, fields, subject);
        if (problem) yield problem;
      }
    }
  },
};

function slipBetween(
  name: WrittenName,
  model: WrittenName,
  subject: StructSubject,
): Problem | undefined {
  const isSure = namesItsField(model) && !namesItsField(name);
  const slip = slipIn(name.text, isSure ? fieldName(name.field) : model.text);
  if (!slip) return undefined;
  // Where the field's own name has either word, mistyped-name blames the right one.
  const own = wordsOf(fieldName(name.field));
  if (!isSure && (own.includes(slip.written) || own.includes(slip.meant))) return undefined;
  return {
    span: placeOfName(name),
    message: `the ${name.pair.key} name has ${quoted(slip.written)} where the ${model.pair.key} name has ${quoted(slip.meant)}, so one of them will not match its data`,
    severity: isSure ? undefined : 'hint',
    fixes: renameTo(withWord(name.text, slip.written, slip.meant), name, subject),
  };
}

function oddOneOut(
  name: WrittenName,
  model: WrittenName,
  fields: readonly WrittenName[][],
  subject: StructSubject,
): Problem | undefined {
  if (!namesItsField(model) || namesItsField(name)) return undefined;
  // A glued option and a copied name have checks of their own.
  if (name.letters.startsWith(`${model.letters}omit`)) return undefined;
  // Parameters and labels have names of their own more often than documents do.
  if (!name.info || !model.info || name.info.role === 'request') return undefined;
  if (isShortened(name.letters, model.letters)) return undefined;
  const own = fields.find((names) => names.includes(name))!;
  if (own.some((each) => each !== name && each.text === name.text)) return undefined;
  let agreeing = 0;
  for (const names of fields) {
    const [a, b] = [name, model].map(({ pair }) =>
      names.find((each) => each.pair.key === pair.key),
    );
    if (!a || !b || a === name) continue;
    if (a.text !== b.text || a.text === name.text) return undefined;
    agreeing++;
  }
  // A third key that sides with the model counts as one more field.
  agreeing += own.filter(({ text }) => text === model.text).length - 1;
  // Two formats of one document are the likeliest to share their names, and columns the least.
  const roles = [name, model].map(({ info }) => info?.role);
  if (roles.includes('storage') || agreeing < (roles.every((role) => role === 'output') ? 1 : 2))
    return undefined;
  return {
    span: placeOfName(name),
    message: `${fieldName(name.field)} is ${quoted(name.text)} in ${name.pair.key} and ${quoted(model.text)} in ${model.pair.key}; every other field has one name in both`,
    severity: 'hint',
    fixes: renameTo(model.text, name, subject),
  };
}
