import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  nameOf,
  optionsOf,
  withName,
  withOption,
  withoutOption,
  withoutOptions,
} from '../../../src/tag/values/edit';

test.each([
  ['options', ',omitempty,', '', ['omitempty']],
  ['options', '-,', '-', []],
  ['name', 'a,b', 'a,b', []],
  ['gorm', 'size:10; COLUMN:id;not null', 'id', ['size:10', 'not null']],
  ['gorm', 'unique', undefined, ['unique']],
  ['bun', 'type:text,pk', '', ['type:text', 'pk']],
  ['rules', 'min=3,rgb|rgba', undefined, ['min=3', 'rgb|rgba']],
  ['text', 'a,b', undefined, []],
])('%s %j has a name and options', (syntax, value, name, options) => {
  expect([nameOf(value, syntax), optionsOf(value, syntax)]).toEqual([name, options]);
});

test.each([
  ['options', 'a,omitempty', 'b,omitempty'],
  ['options', '-,', 'b'],
  ['gorm', '', 'column:b'],
  ['gorm', 'unique', 'column:b;unique'],
  ['gorm', 'unique; Column:a;', 'unique; Column:b;'],
  ['bun', 'type:text', 'b,type:text'],
  ['rules', 'required', 'required'],
])('naming %s %j gives %j', (syntax, value, expected) => {
  expect(withName(value, 'b', syntax)).toBe(expected);
});

test.each([
  ['options', '', 'omitempty', ',omitempty'],
  ['options', 'a,', 'omitempty', 'a,omitempty'],
  ['options', 'a,omitempty', 'omitempty', 'a,omitempty'],
  ['options', '-', 'omitempty', '-'],
  ['options', '-,', 'omitempty', '-,omitempty'],
  ['options', 'a,default=1,x', 'default=2', 'a,default=2,x'],
  ['gorm', 'column:a;', 'not null', 'column:a;not null;'],
  ['gorm', 'NOT NULL', 'not null', 'NOT NULL'],
  ['gorm', 'SIZE:1', 'size:2', 'size:2'],
  ['gorm', 'index:a', 'index:b', 'index:a;index:b'],
  ['flags', 'enum=a', 'enum=b', 'enum=a,enum=b'],
  ['rules', 'min=1', 'omitempty', 'omitempty,min=1'],
  ['rules', 'dive,min=1', 'min=2', 'min=2,dive,min=1'],
  ['rules', 'min=1|eq=0', 'min=2', 'min=1|eq=0,min=2'],
  ['assignments', 'a=1', 'b=2', 'a=1 b=2'],
  ['calls', 'a(1', 'b', 'a(1'],
  ['text', 'a', 'b', 'a'],
])('%s %j with %j is %j', (syntax, value, option, expected) => {
  expect(withOption(value, option, syntax)).toBe(expected);
});

test.each([
  ['options', '-,omitempty', 'omitempty', '-,'],
  ['options', 'a,x,y', 'x', 'a,y'],
  ['options', 'a,default=1', 'default=2', 'a,default=1'],
  ['gorm', 'Size:1;column:a', 'size', 'column:a'],
  ['gorm', 'column:a', 'column', 'column:a'],
  ['bun', 'type:text,pk', 'type', ',pk'],
  ['rules', 'a,b|c', 'b', 'a,c'],
  ['rules', 'a|b,c', 'b', 'a,c'],
  ['rules', 'a|b,c', 'a|b', 'c'],
])('%s %j without %j is %j', (syntax, value, option, expected) => {
  expect(withoutOption(value, option, syntax)).toBe(expected);
});

test.each([
  ['options', 'a,x,y', 'a'],
  ['options', '-,x', '-,'],
  ['options', '-', '-'],
  ['gorm', 'unique;column:a;size:1', 'column:a'],
  ['gorm', '-:all;size:1', '-:all'],
  ['rules', '-', '-'],
  ['rules', 'a,b', ''],
])('%s %j without options is %j', (syntax, value, expected) => {
  expect(withoutOptions(value, syntax)).toBe(expected);
});

test.each([
  ['options', ','],
  ['flags', ','],
  ['rules', ','],
  ['gorm', ';'],
  ['bun', ','],
  ['definitions', ','],
  ['calls', ';'],
])('in %s, removing an added option restores the value', (syntax, separator) => {
  const words = fc.array(fc.constantFrom('a', 'b', 'dive', 'column'), { maxLength: 4 });
  fc.assert(
    fc.property(words, (parts) => {
      const value = parts.join(separator);
      const added = withOption(value, 'extra', syntax);
      expect(optionsOf(added, syntax)).toContain('extra');
      expect(nameOf(added, syntax)).toBe(nameOf(value, syntax));
      expect(withoutOption(added, 'extra', syntax)).toBe(value);
    }),
  );
});
