import { atEnd, type Cursor, skipSpace, spanOf, SyntaxFault, take, takeEnclosed } from './cursor';
import { checkCall, checkDivisor, droppedText, missingOperand } from './faults';
import { type Expression, levelsOf, operatorLevels, type Prefix } from './tree';

/** No tree is deeper than this, so whatever walks one may recurse. */
const depthLimit = 200;
const tooDeep = `The expression is more than ${depthLimit} levels deep`;

// go-tagexpr knows an operand only if one of these characters, or nothing, comes next.
const afterWord = /[)\],|&!= \t]/;
const afterNumber = /[)\],+\-*/%><|&!=^ \t\\]/;
const afterField = /[)[\],+\-*/%><|&!=^ \t\\]/;

const words = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);

/** Reads all that is left as one expression, or throws a SyntaxFault. */
export function readExpression(cursor: Cursor): Expression {
  const expression = readToEnd(cursor);
  if (levelsOf(expression).length > depthLimit) throw new SyntaxFault(tooDeep, expression.span);
  return expression;
}

function readToEnd(cursor: Cursor): Expression {
  const expression = readOptional(cursor);
  if (!atEnd(cursor)) throw droppedText(cursor);
  return expression;
}

function readOptional(cursor: Cursor): Expression {
  skipSpace(cursor);
  return atEnd(cursor) ? { kind: 'empty', span: spanOf(cursor, cursor.at) } : readBinary(cursor, 0);
}

function readBinary(cursor: Cursor, level: number): Expression {
  const operators = operatorLevels[level];
  if (!operators) return readPrefixed(cursor);
  let left = readBinary(cursor, level + 1);
  for (;;) {
    skipSpace(cursor);
    const from = cursor.at;
    const operator = operators.find((candidate) => cursor.text.startsWith(candidate, from));
    if (!operator) return left;
    cursor.at += operator.length;
    const operatorSpan = spanOf(cursor, from);
    skipSpace(cursor);
    if (atEnd(cursor)) throw new SyntaxFault(`A value must follow ${operator}`, operatorSpan);
    const right = readBinary(cursor, level + 1);
    if (operator === '%') checkDivisor(right);
    const span = { start: left.span.start, end: right.span.end };
    left = { kind: 'binary', operator, left, right, span };
  }
}

function readPrefixed(cursor: Cursor): Expression {
  const from = cursor.at;
  const prefix = take(cursor, /[!+-]+/y);
  if (!prefix) return readOperand(cursor);
  const prefixSpan = spanOf(cursor, from);
  if (atEnd(cursor) || /\s/.test(cursor.text[cursor.at]!)) {
    throw new SyntaxFault(`A value must follow ${prefix} directly, with no space`, prefixSpan);
  }
  const operand = readOperand(cursor);
  if (!prefixesOf(operand).test(prefix)) {
    throw new SyntaxFault(
      `go-tagexpr cannot apply ${prefix} to this value; put the value in parentheses`,
      prefixSpan,
    );
  }
  return { kind: 'prefix', operator: effectOf(prefix), operand, span: spanOf(cursor, from) };
}

function prefixesOf(operand: Expression): RegExp {
  if (operand.kind === 'call' && operand.name === 'sprintf') return /^$/;
  if (operand.kind === 'literal' && typeof operand.value !== 'string') {
    return typeof operand.value === 'number' ? /^!*[+-]?$/ : /^!*$/;
  }
  return /^!*\+*(?:-+\+*)?$/;
}

/** A sign has no effect under `!`. */
function effectOf(prefix: string): Prefix {
  const nots = prefix.split('!').length - 1;
  if (nots > 0) return nots % 2 === 1 ? '!' : '!!';
  return prefix.split('-').length % 2 === 0 ? '-' : '+';
}

function readOperand(cursor: Cursor): Expression {
  const from = cursor.at;
  const field = take(cursor, /(?:\([ \t]*[A-Za-z_][\w.]*[ \t]*\))?\$/y);
  if (field) {
    checkFollower(cursor, from, afterField);
    const subscripts = readSubscripts(cursor);
    const path = field.slice(1, -2).trim();
    return { kind: 'field', path, subscripts, span: spanOf(cursor, from) };
  }
  if (cursor.text[from] === '(') {
    const inner = readToEnd(enter(cursor, ')'));
    return { kind: 'group', inner, span: spanOf(cursor, from) };
  }
  if (cursor.text[from] === "'") {
    const value = enter(cursor, "'").text;
    return { kind: 'literal', value, span: spanOf(cursor, from) };
  }
  const number = take(cursor, /\d+(?:\.\d+)?/y);
  if (number) {
    checkFollower(cursor, from, afterNumber);
    return { kind: 'literal', value: Number(number), span: spanOf(cursor, from) };
  }
  const name = take(cursor, /#[kv#]|[\p{L}_][\p{L}\p{N}_]*/uy);
  if (!name) throw missingOperand(cursor);
  const span = spanOf(cursor, from);
  const value = words.get(name);
  if (value !== undefined) {
    checkFollower(cursor, from, afterWord);
    return { kind: 'literal', value, span };
  }
  if (name.startsWith('#')) checkFollower(cursor, from, afterField);
  if (cursor.text[cursor.at] !== '(') return { kind: 'variable', name, span };
  const list = readArguments(enter(cursor, ')'));
  const whole = spanOf(cursor, from);
  checkCall(name, list, whole);
  return { kind: 'call', name, nameSpan: span, arguments: list, span: whole };
}

function checkFollower(cursor: Cursor, from: number, allowed: RegExp): void {
  const next = cursor.text[cursor.at];
  if (next === undefined || allowed.test(next)) return;
  const operand = cursor.text.slice(from, cursor.at);
  const rest = take(cursor, /[\w.]+/y) ?? take(cursor, /./suy)!;
  let message = `go-tagexpr cannot read ${JSON.stringify(rest)} directly after ${operand}`;
  if (allowed === afterNumber && /^[\w.]/.test(rest)) {
    message = `${operand}${rest} is not a number to go-tagexpr, which reads only the forms 12 and 1.5`;
  } else if (operand.endsWith('$') && /^\.\w+$/.test(rest)) {
    message = `go-tagexpr has no ${operand}${rest}; write ${operand}['${rest.slice(1)}']`;
  }
  throw new SyntaxFault(message, spanOf(cursor, from));
}

function readSubscripts(cursor: Cursor): Expression[] {
  const subscripts = [];
  while (cursor.text[cursor.at] === '[') {
    const from = cursor.at;
    const inside = enter(cursor, ']');
    if (inside.text === '') throw new SyntaxFault('The subscript is empty', spanOf(cursor, from));
    subscripts.push(readToEnd({ ...inside, text: inside.text.trimEnd() }));
  }
  return subscripts;
}

function readArguments(cursor: Cursor): Expression[] {
  const list = [readOptional(cursor)];
  while (take(cursor, /,/y)) list.push(readOptional(cursor));
  if (atEnd(cursor)) return list;
  const rest = spanOf(cursor, cursor.at, cursor.text.length);
  throw new SyntaxFault('An operator, a comma or ) must come here', rest);
}

function enter(cursor: Cursor, close: string): Cursor {
  const opening = spanOf(cursor, cursor.at, cursor.at + 1);
  if (cursor.depth >= depthLimit) throw new SyntaxFault(tooDeep, opening);
  const inside = takeEnclosed(cursor, close);
  if (inside) return inside;
  const rest = cursor.text.slice(cursor.at);
  const quotesMatter = close === "'" ? cursor.depth > 0 : rest.includes("'");
  const note = quotesMatter ? ' (go-tagexpr pairs brackets even inside quotes)' : '';
  throw new SyntaxFault(`This ${rest[0]} is never closed${note}`, opening);
}
