import type { Library } from '../model';
import {
  choice,
  integer,
  literal,
  matching,
  number,
  strict,
  suggest,
  textKey,
  wordKey,
} from '../shorthands';

const retypedBy = ['swaggertype', 'swaggerignore'];

// Only the word itself counts, and not 1 or t.
const flag = choice('true', 'false');

const swaggerType = matching(
  /^(?:(?:primitive|array|object),)*(?:object|(?:string|number|integer|boolean|func)(?:,.*)?)$/,
  'a type such as string, primitive,integer or array,number',
);

export const swaggo: Library = {
  imports: ['github.com/swaggo'],
  keys: {
    example: wordKey(
      'An example value for the API documentation.',
      strict({ kind: 'example', separator: ',', retypedBy }),
    ),
    enums: wordKey('The allowed values, between commas.', strict({ kind: 'examples', retypedBy })),
    'x-enum-varnames': textKey('The names of the allowed values, between commas.'),
    default: wordKey('The default value that the API documentation states.', {
      ...literal,
      retypedBy,
    }),
    format: wordKey(
      'The format that the API documentation states.',
      suggest('date-time', 'date', 'email', 'uuid', 'uri', 'int64', 'base64'),
    ),
    title: wordKey('The title of the property in the API documentation.'),
    minimum: wordKey('The least number allowed.', number),
    maximum: wordKey('The greatest number allowed.', number),
    multipleOf: wordKey('The number must be a multiple of this.', number),
    minLength: wordKey('The least length allowed.', integer),
    maxLength: wordKey('The greatest length allowed.', integer),
    readonly: wordKey('Whether the API documentation marks the property as read-only.', flag),
    swaggerignore: textKey('Whether the field is left out of the API documentation.', {
      ...flag,
      lenient: true,
    }),
    swaggertype: textKey('The type that the API documentation gives the field.', {
      ...strict(swaggerType),
      values: [
        'string',
        'integer',
        'number',
        'boolean',
        'object',
        'primitive,string',
        'primitive,integer',
        'array,string',
        'array,number',
        'object,string',
      ],
    }),
    collectionFormat: textKey(
      'How the API documentation says that a parameter lists its values.',
      suggest('csv', 'ssv', 'tsv', 'pipes', 'multi'),
    ),
    extensions: wordKey('OpenAPI extensions between commas: x-a, !x-b, x-c=value.'),
  },
};
