import type { KeySpec, Library, OptionSpec } from '../model';
import { literal, matching, nameFirst, numbers, optional, strict, text } from '../shorthands';

const assigns = ['='];
const limit = String.raw`[+-]?[\d.]+(?:e[+-]?\d+)?`;
const range = matching(
  new RegExp(String.raw`^[[(](?:${limit}:(?:${limit})?|:${limit})[\])]$`, 'i'),
  'a range such as [1:10] or (0:]',
);
const withoutEquals = strict(matching(/^[^=]*$/, 'a value without "="'));

const options: Record<string, OptionSpec> = {
  optional: {
    description:
      'Lets the input lack it; with =other, only if it lacks that too, with =!other only if it has that.',
    parameter: optional(text),
    assigns,
  },
  default: {
    description: 'The value to use when the input has none.',
    parameter: { ...withoutEquals, ...literal },
    effect: 'default',
    assigns,
  },
  options: {
    description: 'Lists the allowed values, as a|b or [a,b].',
    parameter: withoutEquals,
    assigns,
  },
  range: {
    description: 'The number must be in this range, where [ ] include a limit and ( ) do not.',
    parameter: strict(range),
    likelyTypes: numbers,
    assigns,
  },
  env: {
    description: 'Takes the value from this environment variable, if it is set.',
    parameter: withoutEquals,
    assigns,
  },
  inherit: { description: 'Takes the value from an enclosing object if its own lacks it.' },
};

function input(description: string, naming: KeySpec['naming']): KeySpec {
  return {
    ...nameFirst,
    role: 'request',
    description,
    naming,
    trims: true,
    embedding: 'always-flat',
    duplicates: 'shared',
    options: {
      ...options,
      string: 'Reads the value from a string.',
      omitempty: { description: 'Does nothing when a request is read.', unlisted: true },
    },
  };
}

export const goZero: Library = {
  imports: ['github.com/zeromicro/go-zero', 'github.com/tal-tech/go-zero'],
  onlyIfImported: true,
  keys: {
    path: input('The path parameter that fills the field.', { case: 'snakecase', default: 'keep' }),
    form: input('The form field or query parameter that fills the field.', {
      case: 'snakecase',
      default: 'keep',
    }),
    header: input('The request header that fills the field.', {
      case: 'headercase',
      default: 'keep',
      ignoresCase: true,
    }),
  },
  addedOptions: { json: options },
};
