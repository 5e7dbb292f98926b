// Go writes a time layout as the reference time, 2006-01-02 15:04:05, and not as YYYY-MM-DD.

const named: ReadonlyMap<string, string> = new Map([
  ['rfc3339', '2006-01-02T15:04:05Z07:00'],
  ['iso8601', '2006-01-02T15:04:05Z07:00'],
  ['rfc3339nano', '2006-01-02T15:04:05.999999999Z07:00'],
  ['datetime', '2006-01-02 15:04:05'],
  ['dateonly', '2006-01-02'],
  ['timeonly', '15:04:05'],
]);

const strftime: Readonly<Record<string, string>> = {
  Y: '2006',
  y: '06',
  m: '01',
  d: '02',
  H: '15',
  M: '04',
  S: '05',
};

/** The Go layout that `text` was meant to be, if it is plainly in another notation. */
export function meantLayout(text: string): string | undefined {
  const constant = named.get(text.replace(/^time\./, '').toLowerCase());
  if (constant) return constant;
  if (/%[YmdHM]/.test(text))
    return text.replace(/%([YymdHMS])/g, (_, letter: string) => strftime[letter]!);
  if (/yyyy|hh:mm|mm[-/.]dd|dd[-/.]mm/i.test(text)) return fromLetters(text);
  // Any date but the reference one, such as 2024-01-31.
  const [date, dash] = /^(?!2006)(?:19|20)\d\d([-/])\d\d\1\d\d/.exec(text) ?? [];
  return (
    date &&
    `2006${dash}01${dash}02${text.slice(date.length).replace(/^(.)\d\d:\d\d:\d\d/, (_, gap: string) => `${gap}15:04:05`)}`
  );
}

function fromLetters(text: string): string {
  return text
    .replaceAll("'", '')
    .replace(/(?<=hh:?)mm/gi, '04')
    .replace(/(?<=ss)\.S+/g, (fraction) => fraction.replaceAll('S', '0'))
    .replace(/yyyy/gi, '2006')
    .replace(/yy/gi, '06')
    .replace(/mmm/gi, 'Jan')
    .replace(/mm/gi, '01')
    .replace(/dd/gi, '02')
    .replace(/hh/gi, '15')
    .replace(/ss/gi, '05')
    .replace(/(?:Z|XXX)$/, 'Z07:00');
}
