// The schemas of single values, and the defaults and examples that tags give as text.
import { parseBool, parseDuration, parseFloat, parseInteger, rangeOf } from '../../../tag/literals';
import type { WireType } from '../../model';
import { elementsOf, entriesOf } from '../examples';
import type { Schema } from './model';

export const integerPattern = '^-?[0-9]+$';

/** JSON Schema's own `duration` is that of ISO 8601, which Go does not read. */
const durationPattern = '^[+-]?(0|(([0-9]+(\\.[0-9]*)?|\\.[0-9]+)(ns|us|µs|μs|ms|s|m|h))+)$';

export function scalarSchema(type: WireType): Schema {
  if (type.kind === 'bool') return { type: 'boolean' };
  if (type.kind === 'integer') return { type: 'integer', ...rangeKeywords(type.basic) };
  if (type.kind !== 'string') return { type: 'number' };
  if (type.quoted?.kind === 'integer') return { type: 'string', pattern: integerPattern };
  if (type.quoted?.kind === 'bool') return { type: 'string', enum: ['true', 'false'] };
  if (type.format === 'duration') return { type: 'string', pattern: durationPattern };
  if (type.format === 'base64') return { type: 'string', contentEncoding: type.format };
  // An IP address that is not set is written as "", which no format allows.
  const isStandard = type.format === 'date-time' || type.format === 'uuid';
  return { type: 'string', ...(isStandard && { format: type.format }) };
}

/** The limits of the wider types would only be noise. */
function rangeKeywords(basic = 'int'): Schema {
  const { min, max } = rangeOf(basic);
  if (max <= 0xffff) return { minimum: Number(min), maximum: Number(max) };
  return min === 0n ? { minimum: 0 } : {};
}

/** Undefined if the type cannot hold it. */
export function valueOfText(text: string, type: WireType, isElement = false): unknown {
  switch (type.kind) {
    case 'bool':
      return parseBool(text);
    case 'integer': {
      const duration = type.format ? parseDuration(text) : undefined;
      const value = duration ?? Number(parseInteger(text, type.basic ?? 'int64', true));
      return Number.isSafeInteger(value) ? value : undefined;
    }
    case 'number': {
      const value = parseFloat(text);
      return Number.isFinite(value) ? value : undefined;
    }
    case 'string': {
      if (type.format === 'duration' && parseDuration(text) === undefined) return undefined;
      const inner = type.quoted && valueOfText(text, type.quoted);
      return type.quoted ? (inner === undefined ? undefined : JSON.stringify(inner)) : text;
    }
    case 'list': {
      if (isElement) return undefined;
      const items = elementsOf(text).map((each) => valueOfText(each, type.element(), true));
      return items.includes(undefined) ? undefined : items;
    }
    case 'map': {
      if (isElement) return undefined;
      const entries = Array.from(
        entriesOf(text),
        ([name, each]) => [name, valueOfText(each, type.element(), true)] as const,
      );
      const isRead = entries.length > 0 && entries.every(([, value]) => value !== undefined);
      return isRead ? Object.fromEntries(entries) : undefined;
    }
    default:
      return undefined;
  }
}
