const wholeNumber = /^(?:0|-?[1-9]\d*)$/;

const integerTypes = [
  { name: 'int', min: -(2n ** 31n), max: 2n ** 31n - 1n }, // what an int holds on every platform
  { name: 'int64', min: -(2n ** 63n), max: 2n ** 63n - 1n },
  { name: 'uint64', min: 0n, max: 2n ** 64n - 1n },
];

/** The plainest Go type that holds all of these JSON numbers. */
export function numberType(numbers: readonly string[]): string {
  if (!numbers.every((number) => wholeNumber.test(number))) {
    return numbers.every(fitsFloat) ? 'float64' : 'json.Number';
  }
  const values = numbers.map(BigInt);
  const type = integerTypes.find(({ min, max }) => values.every((n) => min <= n && n <= max));
  return type?.name ?? 'json.Number';
}

/** A fraction of up to 17 digits is taken to be a float64 that was printed in full. */
export function fitsFloat(number: string): boolean {
  const value = Number(number);
  if (!Number.isFinite(value)) return false;
  const digits = significantDigits(number);
  if (digits === significantDigits(String(value))) return true;
  return value !== 0 && digits.length <= 17 && !wholeNumber.test(number);
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

const time =
  /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

export function isTime(text: string): boolean {
  const day = time.exec(text)?.[1];
  // Date rolls 30 February over into March, and gives null for a 13th month.
  return day !== undefined && new Date(day).toJSON()?.startsWith(day) === true;
}

/** Go writes a zero offset as Z, and a fraction to nanoseconds at most, with no trailing zero. */
export function goRespells(time: string): boolean {
  return /[+-]00:00$|\.\d*0[Z+-]|\.\d{10}/.test(time);
}
