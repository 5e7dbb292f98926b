import { parseBool, parseDuration, parseFloat, parseInteger } from '../../../tag/literals';
import { wellKnownName, type ResolvedType } from '../../../types/resolve';
import type { Sample } from './model';

export const literal = (text: string, note?: string): Sample => ({ kind: 'literal', text, note });

const string = (text: string, note?: string): Sample => ({ kind: 'string', text, note });

const wellKnownTexts = new Map([
  ['github.com/google/uuid.UUID', '00000000-0000-0000-0000-000000000000'],
  ['net.IP', '192.0.2.1'],
]);

/** A type with marshal methods whose output we know. */
export function wellKnownSample(
  type: ResolvedType,
  isJson: boolean,
  example = '',
): Sample | undefined {
  const name = wellKnownName(type) ?? '';
  if (type.kind === 'time' || (isJson && name === 'gorm.io/gorm.DeletedAt')) {
    const isTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(example);
    return (isJson ? string : literal)(isTime ? example : '2006-01-02T15:04:05Z');
  }
  if (name === 'encoding/json.RawMessage' && isJson) return literal('null', 'any value');
  const text = wellKnownTexts.get(name);
  return text === undefined ? undefined : string(example || text);
}

/** Undefined if the type is no scalar. An example that the type cannot hold is passed over. */
export function scalarSample(
  type: ResolvedType,
  isJson: boolean,
  example?: string,
): Sample | undefined {
  const given = example ?? '';
  const number = (otherwise: number): Sample => {
    const value = parseFloat(given);
    return literal(String(Number.isFinite(value) ? value : otherwise));
  };
  switch (type.kind) {
    case 'bool':
      return literal(String(parseBool(given) ?? false));
    case 'integer':
      return literal(String(parseInteger(given, type.basic, true) ?? 0));
    case 'float':
      return number(0.5);
    case 'duration': {
      const length = parseDuration(given);
      if (!isJson) return string(length ? given : '0s');
      return literal(String(length ?? parseInteger(given, 'int64') ?? 0), 'nanoseconds');
    }
    case 'string':
      return isJson && wellKnownName(type) === 'encoding/json.Number'
        ? number(0)
        : string(example ?? 'string');
    default:
      return undefined;
  }
}

/** encoding/json writes a byte slice as base64. */
export function bytesSample(example = ''): Sample {
  const isBase64 = example.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(example);
  return string(isBase64 ? example : btoa('bytes'), 'base64');
}

/** What json's `string` option makes of a scalar. */
export function quoted(sample: Sample): Sample {
  if (sample.kind === 'literal') return string(sample.text, sample.note);
  return sample.kind === 'string' ? string(JSON.stringify(sample.text), sample.note) : sample;
}
