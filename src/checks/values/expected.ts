// Whether a parameter, or the value of a key, is something that its library can read.
import type { Parameter } from '../../keys/model';
import {
  parseAnyInteger,
  parseBool,
  parseDuration,
  parseFloat,
  parseInteger,
  rangeOf,
} from '../../tag/literals';
import { hasOrInherits } from '../../types/methods';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import { readsText } from '../types';
import { meantAmongAll } from '../typos';
import { meantLayout } from './layouts';

const wholeNumber = 'a whole number';

/** What `text` should have been, as in "a whole number"; undefined if it will do. */
export function expectedOf(
  parameter: Parameter,
  text: string,
  typeOf: () => ResolvedType,
): string | undefined {
  const { kind, format, values = [], lenient } = parameter;
  if (format && !format.pattern.test(text)) return format.expected;
  switch (kind) {
    case 'integer':
      return parseAnyInteger(text) === undefined ? wholeNumber : undefined;
    case 'number':
      return expectedNumber(text);
    case 'bool':
      return expectedBool(text);
    case 'choice': {
      const isListed = lenient
        ? values.some((each) => each.toLowerCase() === text.trim().toLowerCase())
        : values.includes(text);
      return isListed ? undefined : `one of ${values.join(', ')}`;
    }
    case 'layout':
      return meantLayout(text) && 'a Go layout such as 2006-01-02';
    case 'bound':
      return /^\d{1,18}$/.test(text) ? undefined : expectedBound(text, pointedTo(typeOf()));
    case 'operand':
      return expectedOperand(text, pointedTo(typeOf()));
    case 'sql-default':
      return expectedSqlDefault(text, pointedTo(typeOf()));
    case 'literal':
    case 'example':
    case 'examples':
      return expectedValues(parameter, text, pointedTo(typeOf()));
    default:
      return undefined;
  }
}

/** What a text that will not do was most likely meant to be. */
export function meantValue(
  parameter: Parameter,
  text: string,
  type: ResolvedType,
): string | undefined {
  if (parameter.kind === 'layout') return meantLayout(text);
  const isBool = pointedTo(type).kind === 'bool' || parameter.values?.includes('true');
  const guesses = [
    text.replace(/^'(.*)'$/, '$1'),
    isBool && /^(?:yes|y|on)$/i.test(text) && 'true',
    isBool && /^(?:no|n|off)$/i.test(text) && 'false',
    pointedTo(type).kind === 'duration' && parseFloat(text) !== undefined && `${text}s`,
    meantAmongAll(text, parameter.values ?? []),
  ];
  return guesses.find(
    (guess): guess is string => !!guess && !expectedOf(parameter, guess, () => type),
  );
}

function expectedNumber(text: string): string | undefined {
  return parseFloat(text) === undefined ? 'a number' : undefined;
}

function expectedBool(text: string): string | undefined {
  return parseBool(text) === undefined ? 'true or false' : undefined;
}

export function expectedOperand(text: string, type: ResolvedType): string | undefined {
  if (type.kind === 'bool') return expectedBool(text);
  const isCounted = 'element' in type || ['integer', 'float', 'duration'].includes(type.kind);
  return isCounted ? expectedBound(text, type) : undefined;
}

function expectedBound(text: string, type: ResolvedType): string | undefined {
  const whole = parseAnyInteger(text);
  const isDuration = parseDuration(text) !== undefined;
  switch (type.kind) {
    case 'time':
      return undefined;
    case 'duration':
      return whole !== undefined || isDuration ? undefined : 'a duration such as 5s';
    case 'float':
      return expectedNumber(text);
    case 'unknown':
    case 'interface':
    case 'struct':
      return whole !== undefined || isDuration ? undefined : expectedNumber(text);
    default:
      if (whole === undefined) return wholeNumber;
      return whole < 0 && 'basic' in type && type.basic.startsWith('u')
        ? 'a number from 0 up'
        : undefined;
  }
}

function expectedSqlDefault(text: string, type: ResolvedType): string | undefined {
  const isSql = /^(?:null)?$/i.test(text) || (text.includes('(') && text.includes(')'));
  if (isSql || !('basic' in type) || hasOrInherits(type, 'Value')) return undefined;
  return expectedOperand(
    text,
    type.kind === 'duration' ? { kind: 'integer', basic: 'int64' } : type,
  );
}

function expectedValues(
  { kind, separator }: Parameter,
  text: string,
  whole: ResolvedType,
): string | undefined {
  // Some libraries fill in variables first, and some write a list as JSON.
  if (text === '-' || /\$|\{\{|^\[/.test(text)) return undefined;
  const isList = (whole.kind === 'slice' || whole.kind === 'array') && !whole.defined;
  const type = isList ? pointedTo(whole.element()) : whole;
  const between = kind === 'examples' ? ',' : isList ? separator : undefined;
  if ((isList && !between) || (kind !== 'literal' && type.defined)) return undefined;
  const texts = between ? text.split(between) : [text];
  const expected = texts.map((each) => expectedLiteral(each.trim(), type)).find(Boolean);
  if (!expected) return undefined;
  const hasOwnText = type.kind !== 'duration' && (readsText(type) || hasOrInherits(type, 'String'));
  return hasOwnText ? undefined : texts.length > 1 ? `${expected} for each value` : expected;
}

function expectedLiteral(text: string, type: ResolvedType): string | undefined {
  switch (type.kind) {
    case 'bool':
      return expectedBool(text);
    case 'float':
      return expectedNumber(text);
    case 'duration':
      // Some libraries take a count of nanoseconds, but nobody means a small one.
      return parseDuration(text) !== undefined || (parseAnyInteger(text) ?? 0) >= 1e6
        ? undefined
        : 'a number with one of the units ns, us, ms, s, m and h';
    case 'integer': {
      // Libraries that go by the kind of a type cannot tell an int64 from a time.Duration.
      if (type.basic === 'int64' && parseDuration(text) !== undefined) return undefined;
      if (parseAnyInteger(text) === undefined) return wholeNumber;
      const { min, max } = rangeOf(type.basic);
      return parseInteger(text, type.basic, true) === undefined
        ? `a number from ${min} to ${max}`
        : undefined;
    }
    default:
      return undefined;
  }
}
