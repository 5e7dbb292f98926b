// Text to values, as Go's strconv and time packages read it. Undefined where they give an error.

export function parseBool(text: string): boolean | undefined {
  if (/^(1|t|T|TRUE|true|True)$/.test(text)) return true;
  return /^(0|f|F|FALSE|false|False)$/.test(text) ? false : undefined;
}

/** The least and the greatest value of a predeclared integer type, on a 64-bit machine. */
export function rangeOf(basic: string): { min: bigint; max: bigint } {
  const count = 2n ** BigInt(/\d+/.exec(basic)?.[0] ?? 64);
  const min = basic.startsWith('u') ? 0n : -count / 2n;
  return { min, max: min + count - 1n };
}

/** A decimal integer that fits the type. With `prefixes`, any that `parseAnyInteger` reads. */
export function parseInteger(text: string, basic: string, prefixes = false): bigint | undefined {
  const decimal = /^[+-]?\d{1,100}$/.test(text) ? BigInt(text) : undefined;
  const value = prefixes ? parseAnyInteger(text) : decimal;
  const { min, max } = rangeOf(basic);
  return value !== undefined && min <= value && value <= max ? value : undefined;
}

const anyInteger = /^([+-]?)(0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|\d(?:_?\d)*)$/i;

/** An integer of any size, with a base prefix or without. */
export function parseAnyInteger(text: string): bigint | undefined {
  const [, sign, written] = (text.length < 100 && anyInteger.exec(text)) || [];
  if (!written) return undefined;
  const size = BigInt(written.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'));
  return sign === '-' ? -size : size;
}

export function parseFloat(text: string): number | undefined {
  const value = parseFloatOrInfinity(text);
  return value !== undefined && !Number.isFinite(value) && /\d/.test(text) ? undefined : value;
}

/** For a caller that ignores Go's error: a number that is out of range gives an infinity. */
export function parseFloatOrInfinity(text: string): number | undefined {
  if (/^nan$/i.test(text)) return NaN;
  const sign = text.startsWith('-') ? -1 : 1;
  const unsigned = text.replace(/^[+-]/, '').toLowerCase();
  if (unsigned === 'inf' || unsigned === 'infinity') return sign * Infinity;
  const isHex = unsigned.startsWith('0x');
  const digits = unsigned.replace(isHex ? /(?<=[\da-fx])_(?=[\da-f])/g : /(?<=\d)_(?=\d)/g, '');
  const isDecimal = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(digits);
  const value = isDecimal ? Number(digits) : hexFloat(digits);
  return Number.isNaN(value) ? undefined : sign * value;
}

function hexFloat(text: string): number {
  const [, whole = '', fraction = '', power] =
    /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/.exec(text) ?? [];
  if (whole + fraction === '') return NaN;
  const mantissa = Number(BigInt(`0x${whole}${fraction}`));
  const exponent = Number(power) - 4 * fraction.length;
  // In two steps, since the power alone may be out of range when the product is not.
  const half = Math.trunc(exponent / 2);
  return mantissa === 0 ? 0 : mantissa * 2 ** half * 2 ** (exponent - half);
}

const nanoseconds: Record<string, number> = {
  ns: 1,
  us: 1e3,
  µs: 1e3,
  μs: 1e3,
  ms: 1e6,
  s: 1e9,
  m: 6e10,
  h: 3.6e12,
};
const durationPart = /(\d+(?:\.\d*)?|\.\d+)(ns|us|µs|μs|ms|s|m|h)/gy;

/** `1h30m` in nanoseconds. */
export function parseDuration(text: string): number | undefined {
  const unsigned = text.replace(/^[+-]/, '');
  if (unsigned === '0') return 0;
  if (unsigned === '' || unsigned.replace(durationPart, '') !== '') return undefined;
  let sum = 0;
  for (const [, count, unit] of unsigned.matchAll(durationPart))
    sum += Math.round(Number(count) * nanoseconds[unit!]!);
  return sum < 2 ** 63 ? (text.startsWith('-') ? -sum : sum) : undefined;
}
