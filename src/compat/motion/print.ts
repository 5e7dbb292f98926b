import type { SyntaxNode } from '../../go/syntax';
import type { SyntaxRole } from '../../go/syntax-kinds';
import { walkNode } from '../../go/walk';

/** A node's children of one role, printed. */
type Parts = (role: SyntaxRole) => string[];

/** Syntax as go/types prints it: on one line, without comments and tags. A list has no brackets. */
export function print(root: SyntaxNode | undefined): string {
  if (!root) return '';
  const printed = new Map<SyntaxNode, string>();
  walkNode(root, {
    leave: {
      all(node) {
        const parts: Parts = (role) =>
          node.children.filter((child) => child.role === role).map((child) => printed.get(child)!);
        printed.set(node, printNode(node, parts));
      },
    },
  });
  return printed.get(root)!;
}

export function childOf(node: SyntaxNode | undefined, role: SyntaxRole): SyntaxNode | undefined {
  return node?.children.find((child) => child.role === role);
}

/** What follows the parameters of a function, given its printed results. */
export function resultSuffix(func: SyntaxNode | undefined, printed: string): string {
  if (printed === '') return '';
  const result = childOf(func, 'result')!;
  const list =
    result.kind === 'parameter_list' ? result.children.filter(({ role }) => role === 'item') : [];
  return list.length > 1 || childOf(list[0], 'name') ? ` (${printed})` : ` ${printed}`;
}

function printNode(node: SyntaxNode, parts: Parts): string {
  const one = (role: SyntaxRole): string => parts(role).join(', ');
  const named = (type: string): string => (one('name') ? `${one('name')} ${type}` : type);
  const signature = (): string => `(${one('parameters')})${resultSuffix(node, one('result'))}`;
  switch (node.kind) {
    case 'parameter_list':
    case 'argument_list':
    case 'type_arguments':
      return one('item');
    case 'parameter_declaration':
      return named(one('type'));
    case 'variadic_parameter_declaration':
      return named(`...${one('type')}`);
    case 'field_declaration':
      return named((node.text.startsWith('*') ? '*' : '') + one('type'));
    case 'struct_type':
      return `struct{${parts('item').join('; ')}}`;
    case 'interface_type':
      return `interface{${parts('item').join('; ')}}`;
    case 'method_elem':
      return one('name') + signature();
    case 'function_type':
      return `func${signature()}`;
    case 'type_elem':
      return parts('item').join(' | ');
    case 'negated_type':
      return `~${one('item')}`;
    case 'pointer_type':
      return `*${one('item')}`;
    case 'slice_type':
    case 'array_type':
      return `[${one('length')}]${one('element')}`;
    case 'implicit_length_array_type':
      return `[...]${one('element')}`;
    case 'map_type':
      return `map[${one('key')}]${one('value')}`;
    case 'channel_type': {
      const keyword = node.text
        .slice(0, childOf(node, 'value')!.start - node.start)
        .replace(/\/\*[^]*?\*\/|\/\/.*|\s/g, '');
      // Go gives an arrow to the `chan` on its left; the grammar may not.
      return `${keyword} ${one('value')}`.replace(/^chan <-/, 'chan<- ');
    }
    case 'qualified_type':
      return `${one('package')}.${one('name')}`;
    case 'generic_type':
      return `${one('type')}[${one('type_arguments')}]`;
    case 'parenthesized_type':
    case 'parenthesized_expression':
      return `(${one('item')})`;
    // The rest can stand in the length of an array.
    case 'binary_expression':
      return `${one('left')} ${node.operator} ${one('right')}`;
    case 'unary_expression':
      return `${node.operator}${one('operand')}`;
    case 'selector_expression':
      return `${one('operand')}.${one('field')}`;
    case 'index_expression':
      return `${one('operand')}[${one('index')}]`;
    case 'call_expression':
      return `${one('function')}${one('type_arguments') && `[${one('type_arguments')}]`}(${one('arguments')})`;
    case 'type_conversion_expression':
      return `${one('type')}(${one('operand')})`;
    case 'composite_literal':
      return `${one('type')}{${childOf(childOf(node, 'body'), 'item') ? '…' : ''}}`;
    case 'func_literal':
      return `(func${signature()} literal)`;
    default:
      return node.text;
  }
}
