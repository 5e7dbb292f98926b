// One validator rule as keywords: `min=3` is minLength on a string, and minItems on a slice.
import type { Constraint } from '../../../keys/constraints';
import { parseAnyInteger, parseBool, parseDuration, parseFloat } from '../../../tag/literals';
import type { Rule, WireType } from '../../model';
import { either } from './combine';
import type { Scalar, Schema } from './model';

/** How the validator sees a value whose written form shows the same. */
export type Measure = 'string' | 'integer' | 'duration' | 'number' | 'bool' | 'list' | 'map';

export interface Test {
  readonly keywords: Schema;
  /** Whether "", 0, false or an empty collection passes. */
  readonly passesZero: boolean;
}

/** Undefined where a method or an option writes something else than the validator tests. */
export function measureOf(type: WireType): Measure | undefined {
  const { kind, go } = type;
  if (kind === 'string') return go.kind === kind && !type.method && !type.quoted ? kind : undefined;
  if (kind === 'integer') return go.kind === kind || go.kind === 'duration' ? go.kind : undefined;
  if (kind === 'number') return go.kind === 'float' ? kind : undefined;
  if (kind === 'list') return go.kind === 'slice' || go.kind === 'bytes' ? kind : undefined;
  return (kind === 'bool' || kind === 'map') && go.kind === kind ? kind : undefined;
}

const zeros: Partial<Record<Measure, Scalar>> = {
  string: '',
  integer: 0,
  duration: 0,
  number: 0,
  bool: false,
};

const lengthKeywords: Partial<Record<Measure, readonly [string, string]>> = {
  string: ['minLength', 'maxLength'],
  list: ['minItems', 'maxItems'],
  map: ['minProperties', 'maxProperties'],
};

/** Passes the zero value alone. */
export function onlyZero(measure: Measure): Schema {
  return measure in zeros ? { enum: [zeros[measure]!] } : { [lengthKeywords[measure]![1]]: 0 };
}

/** Passes all but the zero value of a scalar. */
export function notZero(type: WireType): Schema {
  const measure = measureOf(type);
  if (type.go.kind === 'time') return { not: { enum: ['0001-01-01T00:00:00Z'] } };
  if (measure === 'string') return { minLength: 1 };
  if (measure === 'bool') return { enum: [true] };
  if (measure === 'integer' && 'basic' in type && type.basic?.startsWith('u'))
    return { minimum: 1 };
  return measure ? { not: onlyZero(measure) } : {};
}

/** Undefined if the rule does not suit the type, or its parameter cannot be read. */
export function testOf(constraint: Constraint, rule: Rule, type: WireType): Test | undefined {
  const measure = measureOf(type);
  if (!measure) return undefined;
  const test = positiveTest(constraint, rule, type, measure);
  return test && 'negated' in constraint
    ? { keywords: { not: test.keywords }, passesZero: !test.passesZero }
    : test;
}

function positiveTest(
  constraint: Constraint,
  { parameter = '', words }: Rule,
  type: WireType,
  measure: Measure,
): Test | undefined {
  switch (constraint.kind) {
    case 'limit':
      return limitTest(constraint, parameter, measure);
    case 'range':
      if (measure !== 'integer' && measure !== 'number') return undefined;
      return {
        keywords: { minimum: constraint.from, maximum: constraint.to },
        passesZero: constraint.from <= 0,
      };
    case 'equal':
      if (measure === 'list' || measure === 'map')
        return limitTest({ side: 'both' }, parameter, measure);
      return amongTest([operand(parameter, measure)], measure);
    case 'one-of':
      if (measure === 'string') return amongTest(words, measure);
      // The validator compares the digits, so that 01 and 0x1 match nothing.
      return measure === 'integer'
        ? amongTest(
            words.map((word) =>
              String(Number(word)) === word ? numberIn(word, measure) : undefined,
            ),
            measure,
          )
        : undefined;
    case 'unique': {
      const element = type.kind === 'list' && parameter === '' && measureOf(type.element());
      return element && element in zeros
        ? { keywords: { uniqueItems: true }, passesZero: true }
        : undefined;
    }
    default:
      return measure === 'string' ? textTest(constraint, parameter) : undefined;
  }
}

function limitTest(
  { side, strict }: { readonly side: 'lower' | 'upper' | 'both'; readonly strict?: true },
  parameter: string,
  measure: Measure,
): Test | undefined {
  const lengths = lengthKeywords[measure];
  const given = measure === 'bool' ? undefined : numberIn(parameter, measure);
  if (given === undefined) return undefined;
  const exclusive = strict && !lengths;
  const limit = strict && lengths ? given + (side === 'lower' ? 1 : -1) : given;
  if (lengths && limit < 0) return undefined;
  const [lower, upper] =
    lengths ?? (exclusive ? ['exclusiveMinimum', 'exclusiveMaximum'] : ['minimum', 'maximum']);
  return {
    keywords: {
      ...(side !== 'upper' && { [lower]: limit }),
      ...(side !== 'lower' && { [upper]: limit }),
    },
    passesZero: limit === 0 ? !exclusive : side === (limit < 0 ? 'lower' : 'upper'),
  };
}

function amongTest(values: readonly (Scalar | undefined)[], measure: Measure): Test | undefined {
  const known = values.filter((value) => value !== undefined);
  if (known.length === 0 || known.length < values.length) return undefined;
  return { keywords: { enum: [...new Set(known)] }, passesZero: known.includes(zeros[measure]!) };
}

function operand(text: string, measure: Measure): Scalar | undefined {
  if (measure === 'string') return text;
  return measure === 'bool' ? parseBool(text) : numberIn(text, measure);
}

/** Undefined too for a whole number that JavaScript would round. */
function numberIn(text: string, measure: Measure): number | undefined {
  if (measure === 'number') {
    const value = parseFloat(text);
    return Number.isFinite(value) ? value : undefined;
  }
  const duration = measure === 'duration' ? parseDuration(text) : undefined;
  const value = duration ?? Number(parseAnyInteger(text));
  return Number.isSafeInteger(value) ? value : undefined;
}

function textTest(constraint: Constraint, parameter: string): Test | undefined {
  const matching = (pattern: string): Test => ({
    keywords: { pattern },
    passesZero: new RegExp(pattern, 'u').test(''),
  });
  const formatted = (formats: readonly string[]): Test => ({
    keywords: either(formats.map((format) => ({ format }))),
    passesZero: false,
  });
  switch (constraint.kind) {
    case 'pattern':
      return matching(constraint.pattern);
    case 'part': {
      if (parameter === '') return undefined;
      const text = parameter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      const any = `[${parameter.replace(/[[\\\]^-]/g, '\\$&')}]`;
      const patterns = { start: `^${text}`, end: `${text}$`, inside: text, any };
      return { keywords: { pattern: patterns[constraint.place] }, passesZero: false };
    }
    case 'format':
      return formatted(constraint.formats);
    case 'layout': {
      const format = constraint.formats.get(parameter);
      return format === undefined ? undefined : formatted([format]);
    }
    default:
      return undefined;
  }
}
