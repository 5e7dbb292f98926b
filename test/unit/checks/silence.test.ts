import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { silence } from '../../../src/checks/fixing/silencing';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';
import { gofmt } from '../support/generate';
import { go } from '../support/go';
import { findings } from './support';

const template = go(`
  <top>
  package p

  <header>

  <doc>
  type T struct { <brace>
    <above>
    a int 'json:"a"' <after>
    bb int 'json:"b"'
  }

  type U struct {
    c int 'json:"c"'
  }`);
const withComment = (place, comment) =>
  template.replace(`<${place}>`, comment).replace(/<\w+>/g, '');
const reported = (text) =>
  findings(text)
    .map(({ message }) => message[0])
    .join('');

test.each([
  ['after', '//gostructtags:ignore', 'bc'],
  ['after', '// in mm //gostructtags:ignore stray-space,unexported-field // why', 'bc'],
  ['after', '//gostructtags:ignore read by a generator', 'bc'],
  ['after', '//gostructtags:ignore stray-space', 'abc'],
  ['above', '// gostructtags:ignore unexported-field', 'bc'],
  ['brace', '//gostructtags:ignore', 'c'],
  ['doc', '//gostructtags:ignore unexported-field', 'c'],
  ['top', '//gostructtags:ignore-file', ''],
  ['header', '//gostructtags:ignore-file unexported-field', ''],
  ['header', '//gostructtags:ignore-file stray-space', 'abc'],
  ['after', '//nolint', 'bc'],
  ['after', '//nolint:lll,govet // why', 'bc'],
  ['after', '//nolint:lll', 'abc'],
  ['after', '//nolint:GoVet', 'bc'],
  ['after', '//  nolint:lll ,  govet', 'bc'],
  ['doc', '//nolint:all', 'c'],
  ['top', '//nolint:govet', ''],
])('%s: %s', (place, comment, left) => {
  expect(reported(withComment(place, comment))).toBe(left);
});

test('//nolint above a statement covers the structs in it, and no others', () => {
  const text = go(`
    package p

    func f() any {
      //nolint:govet
      if g() {
        g()
      } else {
        return struct {
          a int 'json:"a"'
        }{}
      }
      return struct {
        b int 'json:"b"'
      }{}
    }`);
  expect(reported(text)).toBe('b');
});

test.each([
  ['line', 'bc'],
  ['struct', 'c'],
  ['file', ''],
])('the comment for a %s is written as gofmt leaves it', (extent, left) => {
  for (const comment of ['', '// in mm', '//gostructtags:ignore name-case']) {
    const text = gofmt(withComment('after', comment));
    const context = contextOf(text);
    const result = applyEdits(text, silence(context, findingsIn(context)[0], extent));
    expect(reported(result)).toBe(left);
    expect(result).toBe(gofmt(result));
  }
});
