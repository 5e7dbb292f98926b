import { keySettings } from '../../config/options';
import { tagOf, type Context } from '../../context';
import type { Struct } from '../../go/model';
import type { Case } from '../../naming/cases';
import { countVotes, leadingCases, type NameExample } from '../../naming/convention';
import { recase } from '../../naming/recase';
import { writtenName } from '../../operations/names';
import type { LocatedPair } from '../../tag/parse';
import { append, mostCommonFirst } from '../../util/lists';
import { readTag } from '../../wire/reading';
import type { Check } from '../check';
import { fieldName } from '../wording';
import { misnamed } from './name-case';

/** Cases that differ only in their initialisms are one style. A single small word shows none. */
const styles: readonly { label: string; shape: RegExp; cases: readonly Case[] }[] = [
  { label: 'snake_case', shape: /^[a-z][a-z\d]*(_[a-z\d]+)+$/, cases: ['snakecase'] },
  {
    label: 'camelCase',
    shape: /^[a-z][a-z\d]*[A-Z][^\W_]*$/,
    cases: ['camelcase', 'plaincamelcase'],
  },
  { label: 'kebab-case', shape: /^[a-z][a-z\d]*(-[a-z\d]+)+$/, cases: ['lispcase'] },
  {
    label: 'PascalCase',
    shape: /^[A-Z][A-Z\d]*[a-z][^\W_]*$/,
    cases: ['pascalcase', 'plainpascalcase'],
  },
  { label: 'CONST_CASE', shape: /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/, cases: ['constcase'] },
];

interface Styled extends NameExample {
  readonly pair: LocatedPair;
  readonly style: (typeof styles)[number];
}

export const nameConvention: Check = {
  code: 'name-convention',
  severity: 'hint',
  summary: 'A name in a different case from the rest of its struct.',
  description:
    'Whoever reads or writes the data is likely to spell the name like the others, and miss the field. It is reported if at least three names are in one case, and at most one in four is in another. XML attributes are compared only with each other.',
  example: [
    ' NetTotal int `json:"net_total"`',
    ' TaxTotal int `json:"tax_total"`',
    ' TaxRate int `json:"tax_rate"`',
    '-DueDate string `json:"dueDate"`',
    '+DueDate string `json:"due_date"`',
  ],
  linters: ['tagliatelle'],
  *struct({ struct, context }) {
    if (struct.fields.length < 4) return;
    const { initialisms } = context.options;
    for (const names of styledNames(struct, context)) {
      const { key } = names[0]!.pair;
      const usual = mostCommonFirst(names.map(({ style }) => style))[0]!;
      const strays = names.filter(({ style }) => style !== usual);
      if (strays.length === 0 || strays.length * 4 > names.length) continue;
      if ((keySettings(context.options, key).transform ?? 'auto') !== 'auto') continue;
      const [style] =
        usual.cases.length > 1
          ? leadingCases(usual.cases, countVotes(names.slice(0, 50), initialisms))
          : usual.cases;
      for (const { pair, name, field } of strays) {
        const why = `the other ${key} names here are in ${usual.label}`;
        yield misnamed(pair, recase(name, field, style!, initialisms), why, context);
      }
    }
  },
};

/** By key, for the keys that have several styles. */
function* styledNames(struct: Struct, context: Context): Iterable<Styled[]> {
  const byKey = new Map<string, Styled[]>();
  for (const field of struct.fields) {
    if (field.broken || fieldName(field) === 'XMLName') continue;
    for (const pair of tagOf(field).pairs) {
      const name = context.keys.get(pair.key)?.naming && writtenName(pair, context);
      const style = name && styles.find(({ shape }) => shape.test(name));
      if (style) append(byKey, pair.key, { pair, style, name, field: fieldName(field) });
    }
  }
  for (const [key, names] of byKey) {
    if (names.every(({ style }) => style === names[0]!.style)) continue;
    // XML schemas often spell attributes unlike their elements.
    const groups = new Map<boolean, Styled[]>();
    for (const name of names)
      append(
        groups,
        readTag([name.pair], key, context.keys.get(key)).effects.has('attribute'),
        name,
      );
    yield* groups.values();
  }
}
