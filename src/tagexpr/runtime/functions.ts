import { byteCount, codePointCount } from '../../text/width';
import { isIdentical } from './operators';
import { sprintf } from './sprintf';
import { contentOf, isObject, RunFault, type Value } from './values';

/** Calls one of the functions that take plain values, which are all but regexp and range. */
export function callFunction(name: string, values: readonly Value[]): Value {
  const [first = null, ...rest] = values;
  switch (name) {
    case 'len':
      return rest.length > 0 ? 0 : lengthOf(first, byteCount);
    case 'mblen':
      return rest.length > 0 ? 0 : lengthOf(first, codePointCount);
    case 'in':
      return rest.some((choice) => isIdentical(first, choice));
    case 'sprintf':
      return sprintf(first as string, rest);
    case 'email':
      return checkEmail(values);
    case 'phone':
      throw new RunFault("phone() cannot be tried here: it needs every region's numbering plan");
    default:
      throw new RunFault(
        `${name}() is not built in, so only the program that registers it can run it`,
      );
  }
}

function lengthOf(value: Value, count: (text: string) => number): number {
  if (typeof value === 'string') return count(value);
  contentOf(value);
  if (!isObject(value)) return 0;
  if (value.kind === 'map') return value.entries.size;
  return value.kind === 'slice' || value.kind === 'array' ? value.items.length : 0;
}

/** The messages are the validator's, since they are what a program would report. */
function checkEmail(values: readonly Value[]): Value {
  const failure = (message: string): Value => ({
    kind: 'error',
    type: '*errors.errorString',
    message,
  });
  if (values.length !== 1) return failure('number of parameters of email function is not one');
  const address = contentOf(values[0]!);
  if (typeof address !== 'string') return failure('parameter of email function is not string type');
  return (
    /^[\w.\u4e00-\u9fa5-]+@[\w.-]+\.[A-Za-z]{2,8}$/.test(address) ||
    failure('email format is incorrect')
  );
}
