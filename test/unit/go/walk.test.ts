import fc from 'fast-check';
import nodeTypes from 'tree-sitter-go/src/node-types.json';
import { expect, test } from 'vitest';
import { families } from '../../../src/go/syntax-kinds';
import { parseGo } from '../../../src/go/file';
import { syntaxOf } from '../../../src/go/syntax';
import { walkNode } from '../../../src/go/walk';
import { go } from '../support/go';

const walk = (source, visitor) =>
  walkNode(
    typeof source === 'string' ? syntaxOf(source, parseGo(source).declarations) : source,
    visitor,
  );

function nodesOf(source, kind = 'all') {
  const nodes = [];
  walk(source, { enter: { [kind]: (node) => void nodes.push(node) } });
  return nodes;
}
const texts = (source, kind) => nodesOf(source, kind).map(({ text }) => text);

test('the most specific callback wins, before and after the children', () => {
  const calls = [];
  const note = (label) => (node) => void calls.push(`${label} ${node.kind}`);
  walk('var a int = -1', {
    enter: { int_literal: note('kind'), expression: note('family'), all: note('all') },
    leave: { declaration: note('after'), unary_expression: note('after') },
  });
  expect(calls).toEqual([
    'all source_file',
    'all var_declaration',
    'all var_spec',
    'family identifier',
    'all type_identifier',
    'all expression_list',
    'family unary_expression',
    'kind int_literal',
    'after unary_expression',
    'after var_declaration',
  ]);
});

test('a node has its role, index and ancestors', () => {
  const seen = new Map();
  const source = '\uFEFF// 😀\nfunc f() { g(); if a != b { h(c, /* d */ e, T{k: v}) } }';
  walk(source, {
    enter: {
      all: (node, above) =>
        void seen.set(node.text, { ...node, above: above.map(({ kind }) => kind) }),
    },
  });
  expect(seen.get('a != b')).toMatchObject({
    role: 'condition',
    operator: '!=',
    start: source.indexOf('a !='),
    above: ['source_file', 'function_declaration', 'block', 'if_statement'],
  });
  expect(seen.get('e')).toMatchObject({ role: 'item', index: 1 });
  expect(seen.get('v')).toMatchObject({ role: 'value', index: 0 });
  expect(seen.get('/* d */')).toMatchObject({ kind: 'comment', role: 'comment', index: 0 });
  expect(nodesOf(source, 'if_statement')[0].index).toBe(1);
});

test('a callback can skip the children or stop', () => {
  const seen = [];
  walk('var x = f(func() { a() }, b, c)', {
    enter: {
      func_literal: () => 'skip',
      identifier: ({ text }) => (seen.push(text), text === 'b' ? 'stop' : undefined),
    },
    leave: { func_literal: () => void seen.push('left'), source_file: () => void seen.push('end') },
  });
  expect(seen).toEqual(['x', 'f', 'left', 'b']);
});

test('nodes are data that outlive the walk, and can be walked again', () => {
  const [call] = nodesOf('var x = f(y)', 'call_expression');
  expect(texts(JSON.parse(JSON.stringify(call)), 'identifier')).toEqual(['f', 'y']);
});

test('deep code does not overflow the stack', () =>
  expect(
    nodesOf(`var x = ${'('.repeat(30_000)}1${')'.repeat(30_000)}`, 'parenthesized_expression'),
  ).toHaveLength(30_000));

test('Go that is newer than the grammar has no error nodes', () => {
  const source = go(`
    var a = f(new(1 + 2), new([]int), new([]byte("x")), new(T{}), make(map[K]V, 1), new(func() (a, b)))
    func (l *List[T]) Map[U any](f func(T) U) { _ = new(f(l.head)) }`);
  expect(texts(source, 'error')).toEqual([]);
  expect(texts(source, 'binary_expression')).toEqual(['1 + 2']);
  expect(nodesOf(source, 'method_declaration')[0].children.map(({ role }) => role)).toEqual([
    'receiver',
    'name',
    'type_parameters',
    'parameters',
    'body',
  ]);
});

test('an error stays in its declaration', () => {
  const source = 'func a() {\n\tif x {\n}\n\nfunc b() {}\n';
  expect(texts(source, 'error')).not.toEqual([]);
  expect(texts(source, 'function_declaration')).toContain('func b() {}');
});

test("the families are the grammar's", () => {
  const supertypes = {
    _expression: 'expression',
    _simple_type: 'type',
    _simple_statement: 'statement',
  };
  for (const [supertype, family] of Object.entries(supertypes)) {
    for (const { type } of nodeTypes.find(({ type }) => type === supertype).subtypes)
      expect(families.get(type), type).toBe(family);
  }
  expect(nodeTypes.map(({ type }) => type)).toEqual(expect.arrayContaining([...families.keys()]));
});

test('in any text, nodes lie within their parents', () => {
  const unit = fc.constantFrom(
    ...'func |new|(|)|[|]|{|}|a|any| |,|+|`|"|/*|//|\n|var x = |é'.split('|'),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), (source) => {
      for (const node of nodesOf(source)) {
        expect(node.text).toBe(source.slice(node.start, node.end));
        expect(
          node.children.every(({ start, end }) => node.start <= start && end <= node.end),
        ).toBe(true);
      }
    }),
  );
});
