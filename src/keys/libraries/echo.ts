import { argument, methods } from '../entry-points';
import type { Library, KeySpec } from '../model';
import { wordKey } from '../shorthands';

function input(description: string, naming: KeySpec['naming']): KeySpec {
  return {
    syntax: 'name',
    role: 'request',
    description,
    naming: naming && { noun: 'parameter', ...naming },
    unexportedEmbedded: 'skipped',
    onTaggedEmbedded: 'error',
    nesting: { named: 'value', skipsPointers: true },
    singleValues: {
      methods: ['UnmarshalParam', 'UnmarshalParams', 'UnmarshalText'],
      types: ['mime/multipart.FileHeader'],
    },
    embedding: 'flat-untagged',
    // An `any` is left to the body, which is where it comes from.
    parses: { kinds: ['list', 'any'] },
    duplicates: 'shared',
    skipsUnexported: true,
    taggedOnly: true,
    contested: true,
  };
}

export const echo: Library = {
  imports: ['github.com/labstack/echo'],
  keys: {
    query: input('The query parameter that fills the field.', {
      case: 'snakecase',
      ignoresCase: true,
    }),
    param: input('The path parameter that fills the field.', {
      case: 'snakecase',
      ignoresCase: true,
    }),
    form: input('The form field that fills the field.', { case: 'snakecase', ignoresCase: true }),
    header: input('The request header that fills the field.', {
      case: 'headercase',
      ignoresCase: true,
    }),
    format: wordKey('The Go layout in which the time arrives.'),
  },
  api: [
    {
      entryPoints: [
        {
          key: 'json',
          through: 'encoding/json',
          write: methods('Context', argument(1, 'JSON JSONPretty')),
        },
        {
          key: 'xml',
          through: 'encoding/xml',
          write: methods('Context', argument(1, 'XML XMLPretty')),
        },
        { key: 'json', through: 'encoding/json', read: { 'Context.Bind': 0 }, sometimes: true },
        { key: 'xml', through: 'encoding/xml', read: { 'Context.Bind': 0 }, sometimes: true },
        ...['form', 'query', 'param'].map((key) => ({
          key,
          read: { 'Context.Bind': 0 },
          sometimes: true as const,
        })),
      ],
    },
  ],
};
