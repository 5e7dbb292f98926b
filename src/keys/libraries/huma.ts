import type { KeySpec, Library } from '../model';
import { choice, integer, layout, literal, number, strict, textKey, wordKey } from '../shorthands';

// huma panics on a value that it cannot read, when the operation is registered.
const flag = strict(choice('true', 'false'), 'panic');
const count = strict(integer, 'panic');
const limit = strict(number, 'panic');

function input(description: string, style: 'snakecase' | 'headercase' = 'snakecase'): KeySpec {
  return {
    syntax: 'name',
    role: 'request',
    description,
    naming: { case: style },
    embedding: 'always-flat',
    duplicates: 'shared',
    skipsUnexported: true,
    taggedOnly: true,
  };
}

export const huma: Library = {
  imports: ['github.com/danielgtaylor/huma'],
  onlyIfImported: true,
  keys: {
    path: input('The path parameter that fills the field.'),
    query: {
      ...input('The query parameter that fills the field.'),
      syntax: 'options',
      onUnknownOption: 'ignored',
      options: {
        explode: {
          description: 'Takes each element from a parameter of its own: a=1&a=2.',
          likelyTypes: ['slice'],
        },
        deepObject: {
          description: 'Takes the fields or entries from parameters such as a[b]=1.',
          likelyTypes: ['struct', 'map'],
        },
        omitempty: { description: 'Does nothing: a parameter is optional.', unlisted: true },
      },
    },
    header: input('The header that fills the field, or that it is sent as.', 'headercase'),
    cookie: input('The cookie that fills the field.'),
    form: input('The part of a multipart form that fills the field.'),
    doc: wordKey('Describes the field in the API documentation.'),
    required: wordKey('Whether the input must have the field.', flag),
    default: wordKey('The value to use when the input has none.', literal),
    example: wordKey('An example value for the API documentation.', { kind: 'example' }),
    enum: wordKey('The allowed values, between commas.', { kind: 'examples' }),
    const: wordKey('The only value allowed.', { kind: 'example' }),
    format: wordKey('The format that the string must have, such as email or uuid.'),
    timeFormat: textKey('The Go layout in which the time is read and written.', layout),
    encoding: wordKey('How the string is encoded, such as base64.'),
    minimum: wordKey('The least number allowed.', limit),
    maximum: wordKey('The greatest number allowed.', limit),
    exclusiveMinimum: wordKey('The number must be above this.', limit),
    exclusiveMaximum: wordKey('The number must be below this.', limit),
    multipleOf: wordKey('The number must be a multiple of this.', limit),
    minLength: wordKey('The least length allowed.', count),
    maxLength: wordKey('The greatest length allowed.', count),
    pattern: wordKey('The string must match this regular expression.'),
    patternDescription: textKey('What an error message says in place of the pattern.'),
    minItems: wordKey('The least number of elements.', count),
    maxItems: wordKey('The greatest number of elements.', count),
    uniqueItems: wordKey('Whether the elements must all differ.', flag),
    minProperties: wordKey('The least number of entries.', count),
    maxProperties: wordKey('The greatest number of entries.', count),
    nullable: wordKey('Whether the value may be null.', flag),
    readOnly: wordKey('Whether the field is only sent in responses.', flag),
    writeOnly: wordKey('Whether the field is only sent in requests.', flag),
    deprecated: wordKey('Whether the API documentation marks the field as deprecated.', flag),
    hidden: wordKey('Whether the field is left out of the API documentation.', flag),
    dependentRequired: textKey('The properties that must be there when this one is.'),
    additionalProperties: wordKey('On a field named _, whether unknown properties pass.', flag),
    contentType: wordKey('The media type of the body, or those allowed for a file.'),
    nameHint: textKey('The name of the schema of a body whose type has none.'),
  },
};
