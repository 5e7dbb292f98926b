// The rows of Change Case. Cases that spell these fields alike share one: on fields of one word,
// seven of the fourteen do.
import { cases, type Case } from '../naming/cases';
import { findPair, makePair } from '../tag/pairs';
import { changeCase, recasedValue } from './change-case';
import { bestExample, hasName, warningOn, type Choice, type Survey } from './survey';

/** `keep` comes last, so that a row goes by the case that says more. */
const order = cases.toSorted((a, b) => Number(a === 'keep') - Number(b === 'keep'));

/** Each case with an example. The one that would change nothing comes last. */
export function casesToChoose(survey: Survey, keys: readonly string[]): Choice[] {
  const named = keys.flatMap((key) =>
    survey.flatMap((row) => {
      const pair = findPair(row.pairs, key);
      return pair && hasName(pair, row.context) ? { ...row, pair } : [];
    }),
  );
  type Named = (typeof named)[number];
  const spell = ({ pair, name, context }: Named, style: Case): string =>
    makePair(pair.key, recasedValue(pair, name, style, context) ?? pair.value).text;
  const agree =
    (a: Case, b: Case) =>
    (row: Named): boolean =>
      spell(row, a) === spell(row, b);
  const styles = order.filter((style, nth) =>
    order.slice(0, nth).every((earlier) => !named.every(agree(earlier, style))),
  );

  const example = bestExample(named);
  if (!example) return [];
  // Where that field shows two rows alike, another tells them apart.
  const alike = styles.flatMap((a, nth) =>
    styles.slice(0, nth).flatMap((b) => (agree(a, b)(example) ? agree(a, b) : [])),
  );
  const second = alike[0] && named.find((row) => !alike[0]!(row));
  const examples = second ? [example, second] : [example];

  const isCurrent = (style: Case): boolean =>
    named.every((row) => spell(row, style) === makePair(row.pair.key, row.pair.value).text);
  return styles
    .map((style) => ({
      value: style,
      preview: examples.map((row) => spell(row, style)).join('  '),
      description: isCurrent(style) ? 'as now' : undefined,
      warning: warningOn(survey, keys, changeCase({ keys, transform: style })),
    }))
    .sort((a, b) => Number(a.description !== undefined) - Number(b.description !== undefined));
}
