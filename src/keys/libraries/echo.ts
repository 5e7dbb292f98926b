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
      methods: ['UnmarshalParam', 'UnmarshalText'],
      types: ['mime/multipart.FileHeader'],
    },
    embedding: 'flat-untagged',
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
};
