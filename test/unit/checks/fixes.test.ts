import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { applyFix } from '../../../src/checks/fixing/apply';
import { composeEdits } from '../../../src/checks/fixing/compose';
import { fixAll } from '../../../src/checks/fixing/fix-all';
import { repairTag } from '../../../src/checks/tags/repair';
import { parseTag } from '../../../src/tag/parse';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';
import { gofmt, halfTypedFile } from '../support/generate';
import { allFixed, findings, fixed, structOf } from './support';

test.each([
  ['´json:a´', '´json:"a"´'],
  ['´json:a,omitempty db:a´', '´json:"a,omitempty" db:"a"´'],
  ['´json:"a´', '´json:"a"´'],
  ['´json:a"´', '´json:"a"´'],
  ['´json:"a db:"b"´', '´json:"a" db:"b"´'],
  ["´json:'a' db:'b'´", '´json:"a" db:"b"´'],
  ['´json:“a”´', '´json:"a"´'],
  ['´json : "a"´', '´json:"a"´'],
  ['´json="a"´', '´json:"a"´'],
  ['´json"a"´', '´json:"a"´'],
  ['´"json":"a"´', '´json:"a"´'],
  ['´"json:a"´', '´json:"a"´'],
  ['´json:"a", db:"b";´', '´json:"a" db:"b"´'],
  ['´json:"a"db:"b"´', '´json:"a" db:"b"´'],
  ['´json:"a"\tdb:"b"´', '´json:"a" db:"b"´'],
  ['´json:"a"\n\tdb:"b"´', '´json:"a" db:"b"´'],
  ['´json:"a",omitempty´', '´json:"a,omitempty"´'],
  ['´json:"a""´', '´json:"a"´'],
  ['´re:"^\\d+\\b"´', '´re:"^\\\\d+\\\\b"´'],
  ['"json:a"', '´json:"a"´'],
  [`'json:"a"' // note`, '´json:"a"´ // note'],
  ['“json:"a"”', '´json:"a"´'],
  ['"json:"a""', '´json:"a"´'],
  ['´json: "a, omitempy,"´', '´json:"a,omitempty"´'],
  ['´validate:"min = 3, max=4"´', '´validate:"min=3,max=4"´'],
])('fix-all turns %s into %s', (before, after) => {
  expect(allFixed(structOf(`A int ${before}`))).toBe(structOf(`A int ${after}`));
});

test.each([
  '´just a note´',
  '´TODO: later´',
  '´json: db:"a"´',
  '´doc:"say "hi" now"´',
  '´doc:"the "id" field"´',
  '´db:"a",json:"a" json:"-"´',
  '´json:"a"',
  '´json:" a"´',
  '´json:"-,,"´',
  '´josn:"a"´',
  '´validate:"requird"´',
  '´asn1:"implicitt"´',
  '´json:"a, omitempty"´ //nolint',
])('fix-all leaves %s', (tag) => {
  const text = structOf(`A int ${tag}`);
  expect(allFixed(text)).toBe(text);
});

test.each([
  'Cursor accepts "page" as string only.',
  'Cursor accepts "page" or "last"',
  `Cursor is 'first"`,
  'Cursor takes ´json" as it is',
])('the comment %s, without its slashes, is no tag', (line) => {
  expect(findings(structOf([line, 'A int']))).toEqual([]);
});

test('a tag in quotes that never close is not repaired unasked', () => {
  const text = structOf(`A int 'json:a`);
  expect(allFixed(text)).toBe(text);
  expect(fixed(text)).toBe(structOf('A int ´json:"a"´'));
});

test('an unclosed tag is closed on request', () => {
  const clean = structOf(['A int ´json:"a"´ // first', 'B int ´json:"b"´']);
  expect(fixed(clean.replace('"a"`', '"a"'))).toBe(clean);
});

test('the options of a repeated key can be kept', () => {
  expect(fixed(structOf('A int ´json:"a" json:"b,omitempty"´'), {}, 1)).toBe(
    structOf('A int ´json:"a,omitempty"´'),
  );
});

test('names that share a tag are split', () => {
  expect(fixed(structOf('A, B int ´json:"a"´'))).toBe(
    structOf(['A int ´json:"a"´', 'B int ´json:"b"´']),
  );
});

describe('layout', () => {
  const aligned = structOf([
    'A int ´json:"a"           db:"a"´',
    'B int ´json:"b,omitempty" db:"b"´',
  ]);

  test.each(['json:"b,omitempy" db', 'json:"b, omitempty" db', 'json: "b,omitempty" db'])(
    'an aligned struct stays aligned after %s',
    (fault) => {
      const padded = `json:"a"${' '.repeat(fault.length - 10)}db`;
      const text = aligned.replace('json:"b,omitempty" db', fault).replace(/json:"a" +db/, padded);
      expect(allFixed(text)).toBe(aligned);
    },
  );

  const twin = 'struct {\n\tA int `json: "a, omitempty"`\n}';

  test('anonymous structs that are one type change together', () => {
    const text = `package p\n\nvar a ${twin}\n\n//nolint\nvar b ${twin}\n`;
    expect(allFixed(text).match(/json:"a,omitempty"/g)).toHaveLength(2);
  });

  test('and not at all if another file has one', () => {
    const siblings = { 'b.go': `package p\n\nvar b ${twin}\n` };
    const { edits, notes } = fixAll(contextOf(`package p\n\nvar a ${twin}\n`, { siblings }));
    expect(edits).toEqual([]);
    expect(notes[0].message).toContain('b.go');
  });

  test('CRLF and a byte order mark stay', () => {
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    expect(allFixed(saved(structOf("A int 'json: a'")))).toBe(saved(structOf('A int ´json:"a"´')));
  });
});

const words =
  `json: yaml: xml: validate: gorm: vd: default: " " " " ' “ \\ , , ; | = : - a é omitempty omitempy
  string attr min max 1 dive keys eqfield (A)$ column`.split(/\s+/);
const soup = fc
  .array(fc.constantFrom(...words, ' '), { maxLength: 12 })
  .map((parts) => parts.join(''));
const pair = fc
  .tuple(fc.constantFrom(...words.slice(0, 7)), soup)
  .map(([key, value]) => `${key}"${value.replace(/["\\]/g, '')}"`);
const faultyFile = fc
  .array(fc.tuple(fc.constantFrom('int', '[]string', 'time.Time'), fc.oneof(soup, pair, pair)), {
    minLength: 1,
    maxLength: 4,
  })
  .map((rows) =>
    gofmt(structOf(rows.map(([type, tag], i) => `${'ABCD'[i]} ${type} ´${tag}´ // note`))),
  );

test('every fix keeps a file gofmt-clean, and fix-all leaves nothing safe', () => {
  fc.assert(
    fc.property(faultyFile, (text) => {
      const context = contextOf(text);
      for (const finding of findingsIn(context)) {
        expect(finding.span.start).toBeLessThan(finding.span.end);
        for (const fix of finding.fixes) {
          const result = applyEdits(text, applyFix(context, finding, fix).edits);
          expect(result).toBe(gofmt(result));
        }
      }
      const result = allFixed(text);
      expect(result).toBe(gofmt(result));
      expect(findings(result).filter(({ fixes }) => fixes[0]?.safe)).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

test('half-typed code is checked and fixed without an exception', () => {
  fc.assert(fc.property(halfTypedFile, (text) => void allFixed(text)));
});

test('a repair is well formed', () => {
  fc.assert(
    fc.property(soup, (content) => {
      const repair = repairTag(content, () => true);
      if (repair) expect(parseTag(repair.content).error).toBeUndefined();
    }),
    { numRuns: 3000 },
  );
});

test('two rounds of edits compose into one', () => {
  const cuts = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.stringMatching(/^[xy]{0,3}$/)));
  const editsFor = (text, list) => {
    let end = 0;
    return list
      .map(([gap, length, added]) => ({ start: (end += gap), end: (end += length), text: added }))
      .filter((edit) => edit.end <= text.length);
  };
  fc.assert(
    fc.property(cuts, cuts, (one, two) => {
      const text = 'abcdefghijklmnopqrst';
      const first = editsFor(text, one);
      const second = editsFor(applyEdits(text, first), two);
      const result = applyEdits(applyEdits(text, first), second);
      expect(applyEdits(text, composeEdits(text, first, second, result))).toBe(result);
    }),
    { numRuns: 1000 },
  );
});
