import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suggestionsAt } from '../../../src/assist/actions';
import { completionsAt } from '../../../src/assist/completion/complete';
import { hoverAt } from '../../../src/assist/hover/hover';
import { readLoosely } from '../../../src/assist/loose-tag';
import { definitionAt } from '../../../src/assist/references';
import { parseLiteral } from '../../../src/tag/parse';
import { syntaxes } from '../../../src/tag/values/syntax';
import { touches } from '../../../src/text/span';
import { contextOf } from '../support/edits';
import { halfTypedFile } from '../support/generate';

// Each run asks at many offsets.
const fewerRuns = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) };

/** Asks everything at one offset, and gives the number of completions. */
function askAll(context, offset) {
  const found = completionsAt(context, offset);
  const spans = [...found, hoverAt(context, offset) ?? []].flat().map(({ span }) => span);
  const from = definitionAt(context, offset)?.from;
  const wrong = [...spans, ...(from ? [from] : [])].filter(
    (span) => !touches(span, offset) || /[\n`]/.test(context.file.text.slice(span.start, span.end)),
  );
  expect(wrong, 'each holds the cursor, on one line, inside the literal').toEqual([]);
  suggestionsAt(context, { start: offset, end: offset });
  return found.length;
}

test('anywhere in a half-typed file', () => {
  let offered = 0;
  fc.assert(
    fc.property(
      halfTypedFile,
      fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
      (text, picks) => {
        const context = contextOf(text);
        const quotes = [...text.matchAll(/[`",]/g)].map(({ index }) => index + 1);
        for (const pick of picks) {
          offered += askAll(context, pick % (text.length + 1));
          offered += askAll(context, quotes[pick % quotes.length] ?? 0);
        }
      },
    ),
    fewerRuns,
  );
  expect(offered).toBeGreaterThan(0);
});

const words = ['json:"', 'validate:"', 'vd:"', 'gorm:"', '__proto__:"', 'own:"', 'dive', 'keys'];
const more = ['eqfield=', 'required_if=', 'column:', 'B', 'len', 'é', '\\x41', '\\"', ')$'];
const content = fc
  .array(fc.constantFrom(...words, ...more, ...'" ,;:=|.()[\'\\-$'), { maxLength: 9 })
  .map((parts) => parts.join(''));

test('everywhere in a jumbled tag', () => {
  const literals = [(tag) => `\`${tag}\``, (tag) => `\`${tag}`, (tag) => JSON.stringify(tag)];
  const head = 'package p\n\ntype T struct {\n\tB *T `json:"b"`\n\tA map[string][]T ';
  const cases = [
    fc.constantFrom(...words),
    content,
    fc.constantFrom(...literals),
    fc.constantFrom(...syntaxes),
  ];
  fc.assert(
    fc.property(...cases, (first, tag, quote, syntax) => {
      const literal = quote(first + tag);
      const customKeys = { own: { syntax, options: { B: { values: ['x'] } } } };
      const context = contextOf(`${head}${literal}\n}\n`, { customKeys });
      for (let at = 0; at <= literal.length; at++) askAll(context, head.length + at);
    }),
    fewerRuns,
  );
});

test('the loose reading of a well-formed tag is that of reflect', () => {
  const pair = fc
    .tuple(fc.constantFrom('json', 'a-b', 'é'), content)
    .map(([key, value]) => `${key}:${JSON.stringify(value)}`);
  fc.assert(
    fc.property(fc.array(pair), fc.boolean(), (pairs, raw) => {
      const text = raw ? `\`${pairs.join(' ')}\`` : JSON.stringify(pairs.join(' '));
      const literal = { text, start: 7, end: 7 + text.length };
      expect(readLoosely(literal).entries.map(({ pair }) => pair)).toEqual(
        parseLiteral(literal).pairs,
      );
    }),
  );
});
