// Finds what declares a name inside a function. Visiting every node of a tree is slow, so we look
// only at the places where the text has the name.
import type { Node } from 'web-tree-sitter';
import type { Span } from '../../text/span';
import { partsOf, type Code } from './parse';

/** The name means this one within `Span`. */
export interface Local extends Span {
  /** A parameter, a `var` spec, a `:=`, a range clause and so on. */
  readonly declaration: Node;
  /** Its place among the names that are declared together. */
  readonly index: number;
}

const known = new WeakMap<Code, Map<string, readonly Local[]>>();

export function localAt(code: Code, name: string, offset: number): Local | undefined {
  let byName = known.get(code);
  if (!byName) known.set(code, (byName = new Map<string, readonly Local[]>()));
  let locals = byName.get(name);
  if (!locals) byName.set(name, (locals = localsCalled(code, name)));
  return locals.findLast(({ start, end }) => start <= offset && offset < end);
}

/** What may follow a name that is being declared. */
const afterDeclaredName = /[ \t]*(?:[,*[(]|:?=|\.\.\.|\/\*|<-)|[ \t]+[^\s)}]/y;

function localsCalled({ source, root }: Code, name: string): Local[] {
  const locals: Local[] = [];
  for (let at = source.indexOf(name); at >= 0; at = source.indexOf(name, at + name.length)) {
    afterDeclaredName.lastIndex = at + name.length;
    if (/[\w.&]/.test(source.charAt(at - 1)) || !afterDeclaredName.test(source)) continue;
    const node = root.descendantForIndex(at, at + name.length);
    const isName = node?.type === 'identifier' && node.startIndex === at;
    const local = isName && node.endIndex === at + name.length && declaredBy(node);
    if (local) locals.push(local);
  }
  return locals;
}

const functions = new Set(['function_declaration', 'method_declaration', 'func_literal']);
const clauses = new Set(['for_clause', 'labeled_statement', 'var_spec_list']);

function declaredBy(name: Node): Local | undefined {
  const list = name.parent!;
  const indexAmong = (names: readonly Node[]): number =>
    names.findIndex((each) => each.equals(name));
  const local = (declaration: Node, index: number, start: number, scope: Node): Local => {
    while (clauses.has(scope.type) || /^(?:var|const)_declaration$/.test(scope.type))
      scope = scope.parent!;
    return { declaration, index, start, end: scope.endIndex };
  };
  switch (list.type) {
    case 'parameter_declaration':
    case 'variadic_parameter_declaration': {
      const owner = list.parent!.parent!;
      return functions.has(owner.type) ? local(list, 0, list.endIndex, owner) : undefined;
    }
    case 'var_spec':
    case 'const_spec':
      return local(list, indexAmong(partsOf(list)), list.endIndex, list.parent!);
    case 'expression_list': {
      if (list.nextSibling?.type !== ':=') return undefined;
      const statement = list.parent!;
      const index = indexAmong(partsOf(list));
      return statement.type === 'type_switch_statement'
        ? local(statement, index, statement.childForFieldName('value')?.endIndex ?? 0, statement)
        : local(statement, index, statement.endIndex, statement.parent!);
    }
    default:
      return undefined;
  }
}
