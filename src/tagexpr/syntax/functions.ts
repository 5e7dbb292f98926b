export interface ExpressionFunction {
  readonly name: string;
  readonly signature: string;
  readonly description: string;
  /** Registered by go-tagexpr's validator package, so known under `vd` but not always elsewhere. */
  readonly validatorOnly?: boolean;
}

/** The functions that come with go-tagexpr. A program may register more. */
export const expressionFunctions: readonly ExpressionFunction[] = [
  {
    name: 'len',
    signature: 'len(value)',
    description: 'The bytes in a string, or the elements in a slice, array or map; otherwise 0.',
  },
  {
    name: 'mblen',
    signature: 'mblen(value)',
    description: 'Like len, but counts the characters of a string.',
  },
  {
    name: 'regexp',
    signature: "regexp('pattern', value?)",
    description: 'Whether the pattern matches anywhere in the value, or else in this field.',
  },
  {
    name: 'sprintf',
    signature: "sprintf('format', values...)",
    description: 'Formats as fmt.Sprintf does. Every number is a float64, so use %v and not %d.',
  },
  {
    name: 'range',
    signature: 'range(collection, expression)',
    description:
      'Runs the expression on each element, with #k its key, #v its value, ## the count.',
  },
  {
    name: 'in',
    signature: 'in(value, choices...)',
    description: 'Whether the value equals one of the choices, in type as well.',
  },
  {
    name: 'email',
    signature: 'email(value)',
    description: 'True for an email address; otherwise an error.',
    validatorOnly: true,
  },
  {
    name: 'phone',
    signature: 'phone(value, region?)',
    description: 'True for a phone number of the region, CN by default; otherwise an error.',
    validatorOnly: true,
  },
];
