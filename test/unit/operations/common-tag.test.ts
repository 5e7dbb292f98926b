import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collapseCommonTag, expandCommonTag } from '../../../src/operations/common-tag';
import { run } from '../support/edits';

const source = (tag) => `package p\n\ntype T struct {\n\tA int \`${tag}\`\n}\n`;
const after = (operations, tag, settings?) =>
  /`(.*)`/.exec(run(operations, source(tag), settings).text)[1];

describe('expand', () => {
  test.each([
    [
      'marshal:"arch_type,omitempty" json:",string" toml:",multiline"',
      'json:"arch_type,omitempty,string" yaml:"arch_type,omitempty" toml:"arch_type,omitempty,multiline"',
    ],
    ['db:"x" marshal:"a" yaml:"b" env:"Y"', 'db:"x" json:"a" yaml:"b" toml:"a" env:"Y"'],
    ['marshal:"a,omitempty" json:"-"', 'json:"-" yaml:"a,omitempty" toml:"a,omitempty"'],
    ['marshal:"-" json:"a" yaml:",flow"', 'json:"a" yaml:"-" toml:"-"'],
    ['marshal:"a,string"', 'json:"a,string" yaml:"a" toml:"a"'],
  ])('%s', (tag, expected) => expect(after(expandCommonTag(), tag)).toBe(expected));

  test('the list of keys is a setting', () =>
    expect(after(expandCommonTag(), 'marshal:"a"', { 'commonTag.keys': ['xml', 'bson'] })).toBe(
      'xml:"a" bson:"a"',
    ));

  test('leaves a field alone rather than lose an option', () => {
    const { edits, messages } = run(expandCommonTag(), source('marshal:"a,odd"'));
    expect(edits).toEqual([]);
    expect(messages).toEqual([
      'Skipped A: its option odd is not known to json, yaml, toml, and would be lost.',
    ]);
  });
});

describe('collapse', () => {
  test.each([
    [
      'json:"a,omitempty,string" yaml:"a,omitempty" toml:"a,omitempty,multiline"',
      'marshal:"a,omitempty" json:",string" toml:",multiline"',
    ],
    ['json:"a" yaml:"b" toml:"a"', 'marshal:"a" yaml:"b"'],
    ['json:"-" yaml:"-" toml:"-"', 'marshal:"-"'],
    ['json:"a" yaml:"a"', 'json:"a" yaml:"a"'],
  ])('%s', (tag, expected) => expect(after(collapseCommonTag(), tag)).toBe(expected));

  test('expanding gives back every name and option', () => {
    const value = fc
      .tuple(
        fc.constantFrom('a', 'b', '', '-'),
        fc.subarray(['omitempty', 'omitzero', 'string', 'inline', 'odd']),
      )
      .map(([name, options]) => [name, ...options].join(','))
      .filter((text) => text !== '');
    const meaning = (tag) => tag.split(' ').map((pair) => pair.split(/[",]/).sort());
    fc.assert(
      fc.property(value, value, value, (json, yaml, toml) => {
        const tag = `json:"${json}" yaml:"${yaml}" toml:"${toml}"`;
        expect(meaning(after([collapseCommonTag(), expandCommonTag()], tag))).toEqual(meaning(tag));
      }),
      { numRuns: 300 },
    );
  });
});
