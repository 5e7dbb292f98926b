import type { Expression, Prefix } from '../syntax/tree';
import { isTruthy, toOperand } from './coerce';
import { callFunction } from './functions';
import { operate } from './operators';
import { compilePatterns, type Matcher } from './patterns';
import { subscript } from './subscripts';
import {
  anySlice,
  contentOf,
  followPointers,
  isObject,
  load,
  RunFault,
  type Stored,
  type Value,
} from './values';

/** Gives the field at a path such as `X.Y`, or for the empty path the field that has the tag. */
export type FieldReader = (path: string) => Stored;

type Node<Kind> = Extract<Expression, { kind: Kind }>;

interface Context {
  readonly readField: FieldReader;
  readonly matchers: ReadonlyMap<string, Matcher>;
  readonly variables: ReadonlyMap<string, Stored>;
  readonly budget: { steps: number };
}

/** range() inside range() multiplies the work, so there has to be an end to it. */
const stepLimit = 2_000_000;

/** What go-tagexpr v2 makes of an expression. Rejects with a RunFault if there is no result. */
export async function runExpression(root: Expression, readField: FieldReader): Promise<Value> {
  const matchers = await compilePatterns(root);
  return run(root, { readField, matchers, variables: new Map(), budget: { steps: stepLimit } });
}

function run(expression: Expression, context: Context): Value {
  const value = valueOf(expression, context);
  context.budget.steps -= 1 + weightOf(value) / 16;
  if (context.budget.steps < 0) throw new RunFault('The expression takes too many steps');
  return value;
}

/** Whatever takes a value may have to read all of it. */
function weightOf(value: Stored): number {
  if (typeof value === 'string') return value.length;
  if (isObject(value) && value.kind === 'array') return value.items.length;
  return isObject(value) && value.kind === 'slice' && value.type === anySlice
    ? value.items.length
    : 0;
}

function valueOf(expression: Expression, context: Context): Value {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'empty':
      return null;
    case 'group':
      return run(expression.inner, context);
    case 'variable':
      return loadElement(context.variables.get(expression.name) ?? null);
    case 'field': {
      const keys = expression.subscripts.map((key) => run(key, context));
      const field = loadField(context.readField(expression.path));
      if (typeof field === 'string' && keys.length > 0)
        context.budget.steps -= weightOf(field) / 16;
      return subscript(field, keys);
    }
    case 'prefix':
      return runPrefix(expression, context);
    case 'binary':
      return runBinary(expression, context);
    case 'call':
      if (expression.name === 'regexp') return runRegexp(expression, context) ?? false;
      if (expression.name === 'range') return runRange(expression, context, (item) => item);
      return callFunction(
        expression.name,
        expression.arguments.map((argument) => run(argument, context)),
      );
  }
}

/** A field that points to a collection stands for the collection. */
function loadField(stored: Stored): Value {
  const content = followPointers(stored);
  const keepsPointer =
    isObject(content) && (content.kind === 'struct' || content.kind === 'unknown');
  return load(keepsPointer ? stored : content);
}

function runBinary({ operator, left, right }: Node<'binary'>, context: Context): Value {
  if (operator === '&&') return isTruthy(run(left, context)) && isTruthy(run(right, context));
  if (operator === '||') return isTruthy(run(left, context)) || isTruthy(run(right, context));
  if (operator !== '/' && operator !== '%') {
    return operate(operator, run(left, context), run(right, context));
  }
  const divisor = toOperand(run(right, context));
  return divisor === 0 ? NaN : operate(operator, run(left, context), divisor);
}

function runPrefix({ operator, operand }: Node<'prefix'>, context: Context): Value {
  if (operand.kind === 'group' && operand.inner.kind === 'empty') return null;
  if (operand.kind === 'call' && operand.name === 'regexp') {
    const matched = runRegexp(operand, context);
    return matched !== undefined && matched !== (operator === '!');
  }
  if (operand.kind === 'call' && operand.name === 'range') {
    return runRange(operand, context, (item) => applyPrefix(operator, item));
  }
  // `!#v` judges a pointer itself, and not what it points to.
  const item = operand.kind === 'variable' ? (context.variables.get(operand.name) ?? null) : null;
  const judgesPointer = operator.startsWith('!') && isObject(item) && item.kind === 'pointer';
  return applyPrefix(operator, judgesPointer ? item : run(operand, context));
}

function applyPrefix(operator: Prefix, value: Value): Value {
  if (operator === '!' || operator === '!!') return isTruthy(value) === (operator === '!!');
  if (operator === '+') return value;
  if (isObject(value) && value.kind === 'slice' && value.type === anySlice) {
    return { ...value, items: value.items.map((item) => applyPrefix('-', load(item))) };
  }
  const content = contentOf(value);
  return typeof content === 'number' ? -content : value;
}

/** Undefined for what is not a string, which is false under `!` too. */
function runRegexp(call: Node<'call'>, context: Context): boolean | undefined {
  const [pattern, subject] = call.arguments as [Node<'literal'>, Expression?];
  const ownField: Expression = { kind: 'field', path: '', subscripts: [], span: call.span };
  const text = contentOf(run(subject ?? ownField, context));
  return typeof text === 'string' ? context.matchers.get(String(pattern.value))!(text) : undefined;
}

function runRange(call: Node<'call'>, context: Context, finish: (item: Value) => Value): Value {
  const [collection, body] = call.arguments as [Expression, Expression];
  const entries = entriesOf(run(collection, context));
  const items = entries.map(([key, item]) => {
    const variables = new Map<string, Stored>([
      ['#k', typeof key === 'bigint' ? Number(key) : key],
      ['#v', item],
      ['##', entries.length],
    ]);
    return finish(run(body, { ...context, variables }));
  });
  return { kind: 'slice', type: anySlice, items };
}

function entriesOf(value: Value): [string | number | bigint, Stored][] {
  contentOf(value);
  if (!isObject(value)) return [];
  if (value.kind === 'map') return [...value.entries];
  return value.kind === 'slice' || value.kind === 'array' ? [...value.items.entries()] : [];
}

/** `#v` follows a pointer only to a number or a string, so a nil pointer does not equal nil. */
function loadElement(item: Stored): Value {
  const value = load(item);
  return value === null || typeof value === 'boolean' ? (item as Value) : value;
}
