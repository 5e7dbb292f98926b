import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { applyFix } from '../../../src/checks/fixing/apply';
import { applyEdits } from '../../../src/text/edits';
import { projectOf } from '../support/project';
import { structOf } from './support';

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
