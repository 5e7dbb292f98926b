import type { Node } from 'web-tree-sitter';
import type { Span } from '../../text/span';
import type { Declaration } from '../declarations';
import type { Expression } from './expression';
import { partsOf, withCode, type Code } from './parse';
import { readExpression, splitPart } from './read-expression';

/** A call, or a literal such as `pkg.Config{Result: &v}`. Offsets count from the declaration's start. */
export interface Call {
  readonly name: string;
  /** What stands before the dot, if there is one. */
  readonly receiver: Expression | undefined;
  /** The name, with the word before its dot: `json.Marshal`, `c.JSON`. */
  readonly span: Span;
  readonly arguments: readonly Argument[];
}

export interface Argument {
  /** Its key, in a literal. */
  readonly field: string | undefined;
  readonly span: Span;
  readonly value: Expression;
}

/** The calls whose names stand at `names`, in order. A name in a comment or a string is none. */
export function readCalls(declaration: Declaration, names: readonly Span[]): Call[] {
  if (names.length === 0) return [];
  return withCode(declaration, names.at(-1)!.end, (code) =>
    names.flatMap((name) => readCall(code, name) ?? []),
  );
}

function readCall(code: Code, { start, end }: Span): Call | undefined {
  const node = code.root.descendantForIndex(start, end);
  if (!node || node.startIndex !== start || node.endIndex !== end) return undefined;
  const callee = node.type === 'identifier' ? node : node.parent;
  const call = callee?.parent;
  if (!callee || !call || call.hasError) return undefined;
  const isLiteral = call.type === 'composite_literal' && callee.type === 'qualified_type';
  if (!isLiteral && call.type !== 'call_expression') return undefined;

  const before = callee === node ? undefined : callee.firstNamedChild!;
  const list = call.childForFieldName(isLiteral ? 'body' : 'arguments');
  const word = /\w+\.$/.exec(code.source.slice(Math.max(0, start - 40), start));
  return {
    name: code.source.slice(start, end),
    receiver: isLiteral
      ? { kind: 'name', name: before!.text }
      : before && readExpression(code, before),
    span: { start: start - (word?.[0].length ?? 0), end },
    arguments: partsOf(list).map((part) => readArgument(code, part)),
  };
}

function readArgument(code: Code, part: Node): Argument {
  const { field, value = part } = splitPart(part);
  const span = { start: value.startIndex, end: value.endIndex };
  return { field, span, value: readExpression(code, value) };
}
