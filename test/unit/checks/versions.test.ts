import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { applyFix } from '../../../src/checks/fixing/apply';
import { fixesAfter, noteRenames } from '../../../src/checks/renames';
import { parseGo } from '../../../src/go/file';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';
import { projectOf } from '../support/project';
import { structOf } from './support';

const edited = (file, from, to) => parseGo(file.text.replace(from, to), file.path, file);

test('an unchanged declaration is not checked again, and its fix follows it', () => {
  const project = projectOf(`-- a.go --\n${structOf('A int ´json:"a,omitempy"´')}`);
  const [old] = findingsIn(project.context('a.go'));
  project.edit('a.go', 'package p', 'package p // moved');
  const context = project.context('a.go');
  const [now] = findingsIn(context);
  expect(now.fixes).toBe(old.fixes);
  expect(applyEdits(context.file.text, applyFix(context, now, now.fixes[0]).edits)).toContain(
    '"a,omitempty"',
  );
});

test('it is when a type, an import or an option that it rests on changes', () => {
  const file = structOf(['A Size ´json:"a,string"´', 'B int ´validate:"min:1"´']);
  const project = projectOf(`-- a.go --\n${file}\n-- b.go --\npackage p\ntype Size int`);
  const codes = (settings = {}) => {
    const context = project.context('a.go');
    const options = settings.checks ? { ...context.options, ...settings } : context.options;
    return findingsIn({ ...context, options }).map(({ code }) => code);
  };
  expect(codes()).toEqual([]);
  project.edit('b.go', 'int', '[]int');
  expect(codes()).toEqual(['option-type']);
  expect(codes({ checks: { 'option-type': 'off' } })).toEqual([]);
  project.edit('b.go', '[]int', 'int');
  expect(codes()).toEqual([]);
  project.edit('a.go', 'time', 'github.com/go-playground/validator');
  expect(codes()).toEqual(['mistyped-option']);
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
  const context = contextOf(file.text);
  const finding = findingsIn(context).find(({ code }) => code === 'unknown-field');
  const [fix] = fixesAfter(renames, finding, context);
  expect(applyEdits(file.text, applyFix(context, finding, fix).edits)).toBe(wanted);
});
