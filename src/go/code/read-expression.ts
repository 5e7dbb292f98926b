import type { Node } from 'web-tree-sitter';
import { limits } from '../limits';
import type { GoType } from '../model';
import { unknownExpression, type Expression, type LiteralPart } from './expression';
import { localAt, type Local } from './locals';
import { partsOf, type Code } from './parse';

/** A table of data says no more about types in its later rows. */
const maxLiteralParts = 40;

const typed = (type: GoType): Expression => ({ kind: 'typed', type });

export function readExpression(code: Code, node: Node | null | undefined, depth = 0): Expression {
  if (!node || depth > limits.nesting) return unknownExpression;
  const read = (inner: Node | null | undefined): Expression =>
    readExpression(code, inner, depth + 1);
  const operand = (): Expression => read(node.childForFieldName('operand'));
  const type = (): GoType => code.typeAt(node.childForFieldName('type'));
  switch (node.type) {
    case 'identifier': {
      const name = code.source.slice(node.startIndex, node.endIndex);
      const local = localAt(code, name, node.startIndex);
      return local ? readLocal(code, local, depth) : { kind: 'name', name };
    }
    case 'parenthesized_expression':
    case 'literal_element':
      return read(partsOf(node)[0]);
    case 'selector_expression':
      return { kind: 'select', operand: operand(), name: node.childForFieldName('field')!.text };
    case 'unary_expression': {
      const operator = code.source[node.startIndex];
      if (operator !== '&' && operator !== '*') return unknownExpression;
      return { kind: operator === '&' ? 'address' : 'target', operand: operand() };
    }
    case 'index_expression':
      return { kind: 'element', operand: operand() };
    case 'slice_expression':
      return operand();
    case 'type_assertion_expression':
    case 'type_conversion_expression':
      return typed(type());
    case 'composite_literal': {
      const parts = partsOf(node.childForFieldName('body')).slice(0, maxLiteralParts);
      return { kind: 'literal', type: type(), parts: parts.map((part) => readPart(part, read)) };
    }
    case 'call_expression':
      return readCall(code, node, read);
    default:
      return unknownExpression;
  }
}

/** The name and the value of `Name: value` in a composite literal. */
export function splitPart(part: Node): { field: string | undefined; value: Node | undefined } {
  if (part.type !== 'keyed_element') return { field: undefined, value: part };
  const [key, value] = partsOf(part);
  return { field: key?.firstChild?.type === 'identifier' ? key.text : undefined, value };
}

function readPart(part: Node, read: (node: Node | undefined) => Expression): LiteralPart {
  const { field, value } = splitPart(part);
  return { field, value: read(value) };
}

function readCall(code: Code, call: Node, read: (node?: Node | null) => Expression): Expression {
  const callee = read(call.childForFieldName('function'));
  const first = (): Node | undefined => partsOf(call.childForFieldName('arguments'))[0];
  switch (callee.kind === 'name' && callee.name) {
    case 'new':
      return typed({ kind: 'pointer', element: code.typeAt(first()) });
    case 'make':
      return typed(code.typeAt(first()));
    case 'append':
      return read(first());
    default:
      return { kind: 'result', callee, index: 0 };
  }
}

const locals = new WeakMap<Local, Expression>();

function readLocal(code: Code, local: Local, depth: number): Expression {
  let expression = locals.get(local);
  if (!expression) locals.set(local, (expression = readDeclared(code, local, depth)));
  return expression;
}

/** What a declaration says of one of its names. */
export function readDeclared(
  code: Code,
  { declaration, index }: Pick<Local, 'declaration' | 'index'>,
  depth = 0,
): Expression {
  const part = (name: string): Node | null => declaration.childForFieldName(name);
  const read = (node: Node | null | undefined): Expression => readExpression(code, node, depth + 1);
  switch (declaration.type) {
    case 'parameter_declaration':
      return typed(code.typeAt(part('type')));
    case 'variadic_parameter_declaration':
      return typed({ kind: 'slice', element: code.typeAt(part('type')) });
    case 'range_clause':
      return index === 1 ? { kind: 'element', operand: read(part('right')) } : unknownExpression;
    case 'var_spec':
    case 'short_var_declaration': {
      if (part('type')) return typed(code.typeAt(part('type')));
      const values = partsOf(part('value') ?? part('right'));
      if (values.length > 1 || index === 0) return read(values[index]);
      const call = values[0]?.type === 'call_expression' ? read(values[0]) : unknownExpression;
      return call.kind === 'result' ? { ...call, index } : unknownExpression;
    }
    default:
      return unknownExpression;
  }
}
