import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { applyFix } from '../../../src/checks/fixing/apply';
import { fixesAfter, noteRenames } from '../../../src/checks/renames';
import { defaultOptions } from '../../../src/config/options';
import { contextFor } from '../../../src/context';
import { parseGo } from '../../../src/go/file';
import { applyEdits } from '../../../src/text/edits';
import { structOf } from './support';

const edited = (file, from, to) => parseGo(file.text.replace(from, to), file.path, file);

test('an unchanged declaration is not checked again, and its fix follows it', () => {
  const before = parseGo(structOf('A int ´json:"a,omitempy"´'));
  const [old] = findingsIn(contextFor(before));
  const context = contextFor(edited(before, 'package p', 'package p // moved'));
  const [now] = findingsIn(context);
  expect(now.fixes).toBe(old.fixes);
  expect(applyEdits(context.file.text, applyFix(context, now, now.fixes[0]).edits)).toContain(
    '"a,omitempty"',
  );
});

test('it is when a type, an import or an option that it rests on changes', () => {
  const file = parseGo(structOf(['A Size ´json:"a,string"´', 'B int ´validate:"min:1"´']), 'a.go');
  const sibling = parseGo('package p\ntype Size int\n', 'b.go');
  const codes = (own, other, options = defaultOptions) =>
    findingsIn(contextFor(own, options, () => [other])).map(({ code }) => code);
  const slice = edited(sibling, 'int', '[]int');
  expect(codes(file, sibling)).toEqual([]);
  expect(codes(file, slice)).toEqual(['option-type']);
  expect(codes(file, slice, { ...defaultOptions, checks: { 'option-type': 'off' } })).toEqual([]);
  expect(codes(file, sibling)).toEqual([]);
  expect(codes(edited(file, 'time', 'github.com/go-playground/validator'), sibling)).toEqual([
    'mistyped-option',
  ]);
});

test('a rename that was typed letter by letter reaches every reference', () => {
  const renames = new Map();
  let file = parseGo(
    structOf([
      'Passport string',
      'Password string',
      'Again    string ´validate:"eqfield=Password"´',
      'Hint     string ´validate:"required_with=Again Password" vd:"$!=(Password)$"´',
    ]),
  );
  const wanted = file.text
    .replaceAll('Password string', 'Key      string')
    .replaceAll('Password', 'Key');
  for (const [from, to] of [
    ['Password s', ' s'],
    ['\t s', '\tK s'],
    ['K s', 'Ke s'],
    ['Ke s', 'Key      s'],
  ]) {
    const next = edited(file, from, to);
    noteRenames(renames, file, next);
    file = next;
  }
  const context = contextFor(file);
  const finding = findingsIn(context).find(({ code }) => code === 'unknown-field');
  const [fix] = fixesAfter(renames, finding, context);
  expect(applyEdits(file.text, applyFix(context, finding, fix).edits)).toBe(wanted);
});
