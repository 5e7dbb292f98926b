import type { Parameter } from '../../keys/model';
import { parseBool, parseFloat, parseDuration, parseAnyInteger } from '../../tag/literals';
import { pointedTo, type ResolvedType } from '../../types/resolve';

/** What `text` should have been, as in "a whole number"; undefined if it will do. */
export function expectedOf(
  parameter: Parameter,
  text: string,
  typeOf: () => ResolvedType,
): string | undefined {
  switch (parameter.kind) {
    case 'integer':
      return parseAnyInteger(text) === undefined ? 'a whole number' : undefined;
    case 'number':
      return parseFloat(text) !== undefined ? undefined : 'a number';
    case 'bool':
      return parseBool(text) !== undefined ? undefined : 'true or false';
    case 'choice':
      return parameter.values?.some((each) => each.toLowerCase() === text.trim().toLowerCase())
        ? undefined
        : `one of ${parameter.values?.join(', ')}`;
    case 'bound':
      return /^\d{1,18}$/.test(text) ? undefined : expectedBound(text, pointedTo(typeOf()));
    default:
      return undefined;
  }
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
      return parseFloat(text) !== undefined ? undefined : 'a number';
    case 'unknown':
    case 'interface':
    case 'struct':
      return whole !== undefined || isDuration || parseFloat(text) !== undefined
        ? undefined
        : 'a number';
    default:
      if (whole === undefined) return 'a whole number';
      return whole < 0 && 'basic' in type && type.basic.startsWith('u')
        ? 'a number from 0 up'
        : undefined;
  }
}
