import { parseBool, parseDuration, parseFloat, parseInteger } from '../../../tag/literals';
import type { WireType } from '../../model';
import type { Sample } from './model';

export const literal = (text: string, note?: string): Sample => ({ kind: 'literal', text, note });

const string = (text: string, note?: string): Sample => ({ kind: 'string', text, note });

/** Undefined if the type is no scalar. An example that the type cannot hold is passed over. */
export function scalarSample(
  type: WireType,
  isJson: boolean,
  example?: string,
): Sample | undefined {
  const given = example ?? '';
  switch (type.kind) {
    case 'bool':
      return literal(String(parseBool(given) ?? false));
    case 'integer':
      return type.format === 'nanoseconds'
        ? literal(String(parseDuration(given) ?? parseInteger(given, 'int64') ?? 0), type.format)
        : literal(String(parseInteger(given, type.basic ?? 'int64', true) ?? 0));
    case 'number': {
      const value = parseFloat(given);
      return literal(String(Number.isFinite(value) ? value : type.basic ? 0.5 : 0));
    }
    case 'string':
      return type.quoted
        ? quoted(scalarSample(type.quoted, isJson, example)!)
        : stringSample(type, isJson, example);
    default:
      return undefined;
  }
}

function stringSample(
  type: WireType & { kind: 'string' },
  isJson: boolean,
  example?: string,
): Sample {
  const given = example ?? '';
  switch (type.format) {
    case 'date-time': {
      const isTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(given);
      return (isJson ? string : literal)(isTime ? given : '2006-01-02T15:04:05Z');
    }
    case 'duration':
      return string(parseDuration(given) ? given : '0s');
    case 'base64': {
      const isBase64 = given.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(given);
      const { go } = type;
      const bytes = go.kind === 'array' ? '\0'.repeat(Math.min(go.length ?? 1, 1024)) : 'bytes';
      return string(isBase64 ? given : btoa(bytes), type.format);
    }
    case 'uuid':
      return string(given || '00000000-0000-0000-0000-000000000000');
    case 'ip':
      return string(given || '192.0.2.1');
    default:
      return string(example ?? 'string', type.method && `written by ${type.method}`);
  }
}

/** What json's `string` option makes of a scalar. */
function quoted(sample: Sample): Sample {
  if (sample.kind === 'literal') return string(sample.text, sample.note);
  return sample.kind === 'string' ? string(JSON.stringify(sample.text), sample.note) : sample;
}
