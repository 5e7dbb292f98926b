import type { Library, KeySpec } from '../model';
import { bool, choice, nameFirst, suggest, text, textKey } from '../shorthands';
import { validation } from './validator';

function input(description: string, naming: KeySpec['naming']): KeySpec {
  return {
    ...nameFirst,
    role: 'request',
    description,
    naming: naming && { noun: 'parameter', ...naming },
    nesting: { named: 'both' },
    singleValues: { methods: ['UnmarshalParam'], types: ['mime/multipart.FileHeader'] },
    embedding: 'always-flat',
    duplicates: 'shared',
    contested: true,
    options: {
      default: {
        description: 'The value to use when the request has none; semicolons separate elements.',
        parameter: text,
        effect: 'default',
      },
      parser: {
        description: 'Reads the value with the UnmarshalText method of its type.',
        parameter: choice('encoding.TextUnmarshaler'),
      },
    },
  };
}

export const gin: Library = {
  imports: ['github.com/gin-gonic/gin'],
  keys: {
    binding: {
      ...validation,
      description: 'The rules that the value must pass when gin binds a request.',
    },
    form: input('The form field or query parameter that fills the field.', {
      case: 'snakecase',
      default: 'keep',
    }),
    uri: input('The path parameter that fills the field.', { case: 'snakecase', default: 'keep' }),
    header: input('The request header that fills the field.', {
      case: 'headercase',
      default: 'keep',
      ignoresCase: true,
    }),
    time_format: textKey(
      'The Go layout or Unix unit in which the time arrives.',
      suggest(
        '2006-01-02',
        '2006-01-02T15:04:05Z07:00',
        'unix',
        'unixmilli',
        'unixmicro',
        'unixnano',
      ),
    ),
    time_utc: textKey('Whether the time is read as UTC.', bool),
    time_location: textKey('The time zone in which the time is read.'),
    collection_format: textKey(
      'How the elements of a slice arrive.',
      choice('multi', 'csv', 'ssv', 'tsv', 'pipes'),
    ),
  },
};
