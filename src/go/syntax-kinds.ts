/** Each kind of node, by its family. The names are those of the tree-sitter-go grammar. */
const kinds = {
  declaration: [
    'const_declaration',
    'function_declaration',
    'import_declaration',
    'method_declaration',
    'type_declaration',
    'var_declaration',
  ],
  statement: [
    'assignment_statement',
    'block',
    'break_statement',
    'continue_statement',
    'dec_statement',
    'defer_statement',
    'empty_statement',
    'expression_statement',
    'expression_switch_statement',
    'fallthrough_statement',
    'for_statement',
    'go_statement',
    'goto_statement',
    'if_statement',
    'inc_statement',
    'labeled_statement',
    'receive_statement',
    'return_statement',
    'select_statement',
    'send_statement',
    'short_var_declaration',
    'type_switch_statement',
  ],
  expression: [
    'binary_expression',
    'call_expression',
    'composite_literal',
    'false',
    'float_literal',
    'func_literal',
    'identifier',
    'imaginary_literal',
    'index_expression',
    'int_literal',
    'interpreted_string_literal',
    'iota',
    'nil',
    'parenthesized_expression',
    'raw_string_literal',
    'rune_literal',
    'selector_expression',
    'slice_expression',
    'true',
    'type_assertion_expression',
    'type_conversion_expression',
    'type_instantiation_expression',
    'unary_expression',
  ],
  type: [
    'array_type',
    'channel_type',
    'function_type',
    'generic_type',
    'implicit_length_array_type',
    'interface_type',
    'map_type',
    'negated_type',
    'parenthesized_type',
    'pointer_type',
    'qualified_type',
    'slice_type',
    'struct_type',
    'type_identifier',
  ],
} as const;

/** The kinds of no family: parts of other nodes. */
type PartKind =
  | 'argument_list'
  | 'blank_identifier'
  | 'comment'
  | 'communication_case'
  | 'const_spec'
  | 'default_case'
  | 'dot'
  | 'error'
  | 'expression_case'
  | 'expression_list'
  | 'field_declaration'
  | 'field_identifier'
  | 'for_clause'
  | 'import_spec'
  | 'keyed_element'
  | 'label_name'
  | 'literal_value'
  | 'method_elem'
  | 'package_clause'
  | 'package_identifier'
  | 'parameter_declaration'
  | 'parameter_list'
  | 'range_clause'
  | 'source_file'
  | 'type_alias'
  | 'type_arguments'
  | 'type_case'
  | 'type_constraint'
  | 'type_elem'
  | 'type_parameter_declaration'
  | 'type_parameter_list'
  | 'type_spec'
  | 'var_spec'
  | 'variadic_argument'
  | 'variadic_parameter_declaration';

export type SyntaxFamily = keyof typeof kinds;
export type SyntaxKind = (typeof kinds)[SyntaxFamily][number] | PartKind;

/** What a node is to its parent. `item` is a member of a list, or a part that needs no name. */
export type SyntaxRole =
  | 'alias'
  | 'alternative'
  | 'arguments'
  | 'body'
  | 'capacity'
  | 'channel'
  | 'comment'
  | 'communication'
  | 'condition'
  | 'consequence'
  | 'element'
  | 'end'
  | 'field'
  | 'function'
  | 'index'
  | 'initializer'
  | 'item'
  | 'key'
  | 'label'
  | 'left'
  | 'length'
  | 'name'
  | 'operand'
  | 'package'
  | 'parameters'
  | 'path'
  | 'receiver'
  | 'result'
  | 'right'
  | 'start'
  | 'tag'
  | 'type'
  | 'type_arguments'
  | 'type_parameters'
  | 'update'
  | 'value';

export const families: ReadonlyMap<SyntaxKind, SyntaxFamily> = new Map(
  (Object.keys(kinds) as SyntaxFamily[]).flatMap((family) =>
    kinds[family].map((kind) => [kind, family] as const),
  ),
);
