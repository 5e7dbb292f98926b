import { checkLength, print } from './print';
import { RunFault, typeName, type Value } from './values';

/** Flags, width, precision, the number of the argument, and the verb. */
const directives = /%([-+# 0]*)(\d*)(\.(?!$)\d*)?(?:\[(\d+)\])?(.?)/gsu;

/** Go's fmt.Sprintf, with its reports of missing, surplus and unsuitable arguments. */
export function sprintf(format: string, values: readonly Value[]): string {
  let result = '';
  let done = 0;
  let next = 0;
  let reordered = false;

  function expand([whole, flags = '', width, precision, index, verb]: RegExpExecArray): string {
    if (verb === '*' || verb === '[' || (index && /[\d.]/.test(verb ?? ''))) {
      throw new RunFault(`The format ${whole} cannot be tried here`);
    }
    if (!verb) return '%!(NOVERB)';
    const badIndex = index !== undefined && (Number(index) < 1 || Number(index) > values.length);
    reordered ||= index !== undefined;
    if (index && !badIndex) next = Number(index) - 1;
    if (verb === '%') return '%';
    if (badIndex) return `%!${verb}(BADINDEX)`;
    if (next >= values.length) return `%!${verb}(MISSING)`;
    const places = precision === undefined ? undefined : Number(precision.slice(1));
    checkLength(Math.max(Number(width), places ?? 0));
    return print(values[next++]!, { verb, flags, width: Number(width), precision: places });
  }

  for (const match of format.matchAll(directives)) {
    result += format.slice(done, match.index) + expand(match);
    done = match.index + match[0].length;
    checkLength(result.length);
  }
  result += format.slice(done);
  if (reordered || next >= values.length) return result;
  const extras = values
    .slice(next)
    .map((value) => (value === null ? '<nil>' : `${typeName(value)}=${print(value)}`));
  return `${result}%!(EXTRA ${extras.join(', ')})`;
}
