/** The number 0.`digits` × 10^`point`, with no trailing zeros. Zero has no digits. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** As Go's strconv.FormatFloat, for a finite number that is not negative. */
export function formatFloat(
  value: number,
  verb: 'e' | 'f' | 'g',
  precision: number | undefined,
  float32: boolean,
): string {
  if (verb === 'g') {
    const count = precision === undefined ? undefined : Math.max(precision, 1);
    const decimal = count ? rounded(exact(value), count) : shortest(value, float32);
    const { digits, point } = decimal;
    return digits && (point < -3 || point > (count ?? 6))
      ? exponential(decimal, digits.length - 1)
      : fixed(decimal, Math.max(digits.length - point, 0));
  }
  const places = precision ?? 6;
  const decimal = exact(value);
  return verb === 'e'
    ? exponential(rounded(decimal, places + 1), places)
    : fixed(rounded(decimal, decimal.point + places), places);
}

function trimmed(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? { digits: '', point: 0 } : { digits: digits.slice(0, end), point };
}

function shortest(value: number, float32: boolean): Decimal {
  let text = value.toExponential();
  for (let places = 8; float32 && places >= 0; places--) {
    const shorter = value.toExponential(places);
    if (Math.fround(Number(shorter)) === value) text = shorter;
  }
  const [mantissa, exponent] = text.split('e');
  return trimmed(mantissa!.replace('.', ''), Number(exponent) + 1);
}

/** toFixed will not do: it rounds a half up where Go rounds to even, and gives up at 1e21. */
function exact(value: number): Decimal {
  let doublings = 0;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  const digits = String(BigInt(value) * 5n ** BigInt(doublings));
  return trimmed(digits, digits.length - doublings);
}

function rounded(decimal: Decimal, count: number): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return trimmed('', 0);
  const kept = BigInt(digits.slice(0, count));
  const rest = digits.slice(count);
  const up = rest === '5' ? kept % 2n === 1n : rest > '5';
  const result = String(up ? kept + 1n : kept);
  return trimmed(result, point + result.length - count);
}

function exponential({ digits, point }: Decimal, places: number): string {
  const all = digits.padEnd(places + 1, '0');
  const exponent = digits ? point - 1 : 0;
  const power = `${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${all[0]}${places ? '.' : ''}${all.slice(1)}e${power}`;
}

function fixed({ digits, point }: Decimal, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return places ? `${whole}.${fraction.padEnd(places, '0')}` : whole;
}
