import { goQuote } from '../../tag/go-quote';
import { codePointCount } from '../../text/width';
import { formatFloat } from './floats';
import { contentOf, isObject, RunFault, type Stored, typeName } from './values';

/** One directive of a format: `%-8.2f`. */
export interface Directive {
  readonly verb: string;
  readonly flags: string;
  readonly width?: number;
  readonly precision?: number;
}

/** The most characters that one printed value, or one string, may have. */
const lengthLimit = 2_000_000;

export function checkLength(length: number): void {
  if (length > lengthLimit) throw new RunFault('The expression builds too long a string');
}

/** Prints a value as Go's fmt package does; by default, as %v. */
export function print(value: Stored, directive: Directive = { verb: 'v', flags: '' }): string {
  const { verb, flags } = directive;
  if (verb === 'T' && value === null) return pad('<nil>', directive);
  if (verb === 'T') return printString(typeName(value), { ...directive, verb: 's' })!;
  if (verb === 'p' || verb === 'w' || flags.includes('#')) throw unsupported(directive, value);
  if (value === null && verb !== 'v') return `%!${verb}(<nil>)`;
  if (isObject(value) && value.kind === 'pointer' && value.target !== null) {
    return `&${printPart(value.target, directive)}`;
  }
  return printPart(value, directive);
}

function printPart(value: Stored, directive: Directive): string {
  const text = isObject(value) ? printObject(value, directive) : printScalar(value, directive);
  if (text !== undefined) return text;
  // In the report of a bad verb, + goes back to meaning a sign.
  const plain = { ...directive, verb: 'v', flags: directive.flags.replaceAll('+', '±') };
  return `%!${directive.verb}(${typeName(value)}=${printPart(value, plain)})`;
}

function printScalar(
  value: null | boolean | number | string,
  directive: Directive,
): string | undefined {
  if (typeof value === 'number') return printFloat(value, directive, false);
  if (typeof value === 'string') return printString(value, directive);
  if (value === null) return pad('<nil>', directive);
  return 'tv'.includes(directive.verb) ? pad(String(value), directive) : undefined;
}

function printObject(value: Extract<Stored, object>, directive: Directive): string | undefined {
  const part = (item: Stored): string => printPart(item, directive);
  switch (value.kind) {
    case 'number':
      return typeof value.value === 'bigint'
        ? printInteger(value.value, directive)
        : printFloat(value.value, directive, value.type === 'float32');
    case 'slice':
    case 'array':
      if (value.type.endsWith(']uint8') && 'sqxX'.includes(directive.verb)) {
        const bytes = Uint8Array.from(value.items, (item) => Number(print(item)));
        if ('xX'.includes(directive.verb)) return printBytes(bytes, directive);
        return printString(new TextDecoder().decode(bytes), directive);
      }
      return `[${join(value.items, part)}]`;
    case 'map':
      return `map[${join(value.entries, ([key, item]) => {
        const stored: Stored =
          typeof key === 'string' ? key : { kind: 'number', type: 'int', value: key };
        return `${part(stored)}:${part(item)}`;
      })}]`;
    case 'struct': {
      const named = directive.verb === 'v' && directive.flags.includes('+');
      return `{${join(value.fields, ([name, item]) => (named ? `${name}:` : '') + part(item))}}`;
    }
    case 'pointer':
      if (value.target === null && directive.verb === 'v') return pad('<nil>', directive);
      throw new RunFault('The result holds the address of a pointer, which differs on each run');
    case 'error':
      return 'vsqxX'.includes(directive.verb) ? part(value.message) : `&{${part(value.message)}}`;
    case 'unknown':
      return part(contentOf(value));
  }
}

function join<Item>(items: Iterable<Item>, printItem: (item: Item) => string): string {
  let length = 0;
  const texts = Array.from(items, (item) => {
    const text = printItem(item);
    checkLength((length += text.length + 1));
    return text;
  });
  return texts.join(' ');
}

function printString(value: string, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  if (verb === 'x' || verb === 'X') return printBytes(new TextEncoder().encode(value), directive);
  const text = precision === undefined ? value : [...value].slice(0, precision).join('');
  if (verb === 'q') return pad(goQuote(text, { asciiOnly: flags.includes('+') }), directive);
  return verb === 's' || verb === 'v' ? pad(text, directive) : undefined;
}

function printBytes(bytes: Uint8Array, directive: Directive): string {
  const { verb, flags, precision } = directive;
  const pairs = Array.from(bytes.slice(0, precision), (byte) => byte.toString(16).padStart(2, '0'));
  const text = pairs.join(flags.includes(' ') ? ' ' : '');
  return pad(verb === 'X' ? text.toUpperCase() : text, directive);
}

const bases: Partial<Record<string, number>> = { v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 };

function printInteger(value: bigint, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  if ('cqUO'.includes(verb)) throw unsupported(directive, { kind: 'number', type: 'int', value });
  const base = bases[verb];
  if (!base) return undefined;
  const padding = precision === undefined ? flags : flags.replaceAll('0', '');
  if (value === 0n && precision === 0) return pad('', { ...directive, flags: padding });
  const digits = (value < 0 ? -value : value).toString(base).padStart(precision ?? 0, '0');
  const text = verb === 'X' ? digits.toUpperCase() : digits;
  return padNumber(value < 0, text, { ...directive, flags: padding });
}

function printFloat(value: number, directive: Directive, float32: boolean): string | undefined {
  const { verb, flags, precision } = directive;
  if ('bxX'.includes(verb)) throw unsupported(directive, value);
  if (!'veEfFgG'.includes(verb)) return undefined;
  if (!Number.isFinite(value)) {
    const sign = signOf(value < 0, directive);
    const text = Number.isNaN(value) ? `${sign}NaN` : `${sign || '+'}Inf`;
    return pad(text, { ...directive, flags: flags.replaceAll('0', '') });
  }
  const form = verb === 'v' ? 'g' : (verb.toLowerCase() as 'e' | 'f' | 'g');
  const text = formatFloat(Math.abs(value), form, precision, float32);
  const negative = value < 0 || Object.is(value, -0);
  return padNumber(negative, 'EG'.includes(verb) ? text.toUpperCase() : text, directive);
}

function signOf(negative: boolean, { verb, flags }: Directive): string {
  if (negative) return '-';
  if (flags.includes(verb === 'v' ? '±' : '+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

function padNumber(negative: boolean, digits: string, directive: Directive): string {
  const { flags, width = 0 } = directive;
  const sign = signOf(negative, directive);
  const zeros = flags.includes('0') && !flags.includes('-');
  return zeros ? sign + digits.padStart(width - sign.length, '0') : pad(sign + digits, directive);
}

function pad(text: string, { flags, width }: Directive): string {
  const missing = width ? Math.max(width - codePointCount(text), 0) : 0;
  if (flags.includes('-')) return text + ' '.repeat(missing);
  return (flags.includes('0') ? '0' : ' ').repeat(missing) + text;
}

function unsupported({ verb, flags }: Directive, value: Stored): RunFault {
  return new RunFault(`%${flags}${verb} of a ${typeName(value)} cannot be tried here`);
}
