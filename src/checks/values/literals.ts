// Text read as Go's strconv and time packages read it.

const digits = '(?:0[xX](?:_?[\\da-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|\\d(?:_?\\d)*)';
const integer = new RegExp(`^([+-]?)(${digits})$`);
const float =
  /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|0x[\da-f.]+p[+-]?\d+|inf(?:inity)?|nan)$/i;
const durationPart = /(\d+(?:\.\d*)?|\.\d+)(ns|us|µs|μs|ms|s|m|h)/y;
const nanoseconds = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 36e11 };

export function isBool(text: string): boolean {
  return /^(?:[1tT0fF]|TRUE|true|True|FALSE|false|False)$/.test(text);
}

/** With a base prefix or without. */
export function readInteger(text: string): bigint | undefined {
  const [, sign, written] = (text.length < 100 && integer.exec(text)) || [];
  if (!written) return undefined;
  const size = BigInt(written.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'));
  return sign === '-' ? -size : size;
}

export function isFloat(text: string): boolean {
  return float.test(text.replace(/(?<=\d)_(?=\d)/g, ''));
}

/** In nanoseconds. */
export function readDuration(text: string): number | undefined {
  const unsigned = text.replace(/^[+-]/, '');
  if (unsigned === '0') return 0;
  let total: number | undefined;
  for (durationPart.lastIndex = 0; durationPart.lastIndex < unsigned.length;) {
    const [, size, unit] = durationPart.exec(unsigned) ?? [];
    if (!unit) return undefined;
    total = (total ?? 0) + Number(size) * nanoseconds[unit as keyof typeof nanoseconds];
  }
  return total !== undefined && text.startsWith('-') ? -total : total;
}
