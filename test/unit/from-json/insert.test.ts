import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pasteJsonAsStruct } from '../../../src/from-json/insert';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';
import { gofmt } from '../support/generate';
import { unmark } from '../support/go';
import { projectOf } from '../support/project';

const moment = '"2024-01-01T10:00:00Z"';

function paste(marked, json, siblings = []) {
  const { text, selections } = unmark(marked);
  const scope = contextOf(text, {
    siblings: Object.fromEntries(siblings.map((other, i) => [`b${i}.go`, other])),
  });
  return applyEdits(
    text,
    pasteJsonAsStruct(scope, selections[0].start, { json, typeName: 'T' }).edits,
  );
}

test.each([
  ['‸', 'type T int\n'],
  ['package p‸', 'package p\n\ntype T int\n'],
  ['package p\n\nfunc f() {\n‸\n}\n', 'package p\n\nfunc f() {\n\n}\n\ntype T int\n'],
  ['package p\n\n// A ‸is.\nvar A int\n', 'package p\n\ntype T int\n\n// A is.\nvar A int\n'],
  ['package p\n\n‸var A int\n', 'package p\n\ntype T int\n\nvar A int\n'],
  ['package p\n‸\n// end\n', 'package p\n\ntype T int\n\n// end\n'],
  ['‸package p\n\nimport "os"\n', 'package p\n\nimport "os"\n\ntype T int\n'],
  ['package p\n\n/*\n‸\n// */\n', 'package p\n\n/*\n\n// */\n\ntype T int\n'],
  ['package p\r\n‸', 'package p\r\n\r\ntype T int\r\n'],
])('in %j the type goes between declarations', (before, after) =>
  expect(paste(before, '1')).toBe(after),
);

test.each([
  ['', 'import "time"\n\n', 'time'],
  ['import "time"\n\n', 'import "time"\n\n', 'time'],
  ['import clock "time"\n\n', 'import clock "time"\n\n', 'clock'],
  ['import "os"\n\n', 'import (\n\t"os"\n\t"time"\n)\n\n', 'time'],
  [
    'import (\n\t"os"\n\t// why\n\t"unsafe"\n)\n\n',
    'import (\n\t"os"\n\t"time"\n\t// why\n\t"unsafe"\n)\n\n',
    'time',
  ],
  ['import (\n\t"example.com/a"\n)\n\n', 'import (\n\t"time"\n\n\t"example.com/a"\n)\n\n', 'time'],
  ['// #cgo\nimport "C"\n\n', 'import "time"\n\n// #cgo\nimport "C"\n\n', 'time'],
  ['var time int\n\n', 'import stdtime "time"\n\nvar time int\n\n', 'stdtime'],
])('after %j time is imported', (before, after, name) =>
  expect(paste(`package p\n\n${before}‸`, moment)).toBe(
    `package p\n\n${after}type T = ${name}.Time\n`,
  ),
);

test('names that the package declares are avoided', () => {
  const others = ['package p\nfunc A() {}\nconst (\n\tB = 1\n)\n', 'package p_test\ntype C int\n'];
  const json = '{"a":{"x":1},"b":{"y":1},"c":{"z":1}}';
  const text = paste('package p\n\ntype (\n\tT int\n)\n‸', json, others);
  expect(text.match(/(?<=^type )\w+/gm)).toEqual(['T2', 'T2A', 'T2B', 'C']);
});

test('wherever the cursor is, a tidy file stays tidy and keeps its lines', () => {
  const text =
    '// Package p.\npackage p\n\nimport (\n\t"fmt"\n)\n\n// Part\n\n// F is.\nfunc F() {\n\tfmt.Print(`\n\n`)\n}\n\n/* V */\nvar V = 1 // one\n';
  fc.assert(
    fc.property(fc.nat(text.length), (at) => {
      const after = paste(`${text.slice(0, at)}‸${text.slice(at)}`, moment);
      expect(gofmt(after)).toBe(after);
      expect(after.replace('\t"time"\n', '').replace('\ntype T = time.Time\n', '')).toBe(text);
    }),
  );
});

test.each([
  ['1.23', 'A *[]int `json:"a,omitempty"`'],
  ['1.24', 'A []int `json:"a,omitzero"`'],
])('in a module of Go %s, a list that is empty or missing is %s', (version, field) => {
  const files = `-- go.mod --\nmodule m\ngo ${version}\n-- a.go --\npackage p\n`;
  const context = projectOf(files).context('a.go');
  const json = '[{"a": []}, {"a": [1]}, {}]';
  const { edits } = pasteJsonAsStruct(context, 10, { json, typeName: 'T' });
  expect(applyEdits(context.file.text, edits)).toContain(field);
});
