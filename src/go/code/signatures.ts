// The types that a package's functions and variables give, read without their bodies.
import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../declarations';
import type { GoType } from '../model';
import { unknownExpression, type Expression } from './expression';
import { partsOf, withCode, type Code } from './parse';
import { readDeclared } from './read-expression';

const results = new WeakMap<Declaration, readonly GoType[]>();

/** The result types of a function or a method. */
export function resultsOf(declaration: Declaration): readonly GoType[] {
  let found = results.get(declaration);
  if (!found) {
    found = withCode(declaration, 0, (code) => resultsAt(code, code.root.firstNamedChild));
    results.set(declaration, found);
  }
  return found;
}

const interfaces = new WeakMap<Declaration, ReadonlyMap<string, readonly GoType[]>>();

/** The result types of a method that the interface `type` lists itself. */
export function interfaceResultsOf(
  declaration: Declaration,
  type: string,
  method: string,
): readonly GoType[] | undefined {
  let methods = interfaces.get(declaration);
  if (!methods) {
    methods = withCode(declaration, declaration.text.length, (code) => {
      const entries = code.root.descendantsOfType('method_elem').map((node) => {
        const owner = node.parent?.parent?.childForFieldName('name')?.text;
        return [`${owner}.${node.childForFieldName('name')?.text}`, resultsAt(code, node)] as const;
      });
      return new Map(entries);
    });
    interfaces.set(declaration, methods);
  }
  return methods.get(`${type}.${method}`);
}

function resultsAt(code: Code, signature: Node | null): GoType[] {
  const result = signature?.childForFieldName('result');
  if (!result) return [];
  if (result.type !== 'parameter_list') return [code.typeAt(result)];
  return partsOf(result).flatMap((parameter) => {
    const type = code.typeAt(parameter.childForFieldName('type'));
    return Array<GoType>(Math.max(1, parameter.childrenForFieldName('name').length)).fill(type);
  });
}

const variables = new WeakMap<Declaration, Map<string, Expression>>();

/** What a package-level `var` declaration says of one of its names. */
export function variableIn(declaration: Declaration, name: string): Expression {
  let byName = variables.get(declaration);
  if (!byName) variables.set(declaration, (byName = new Map<string, Expression>()));
  let expression = byName.get(name);
  if (!expression) {
    expression = withCode(declaration, declaration.text.length, (code) => {
      const specs = partsOf(code.root.firstNamedChild).flatMap((part) =>
        part.type === 'var_spec_list' ? partsOf(part) : part,
      );
      for (const spec of specs) {
        const names = spec.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
        const index = names.findIndex(({ text }) => text === name);
        if (index >= 0) return readDeclared(code, { declaration: spec, index });
      }
      return unknownExpression;
    });
    byName.set(name, expression);
  }
  return expression;
}
