import { argument } from '../entry-points';
import type { Library } from '../model';
import { integer, nameFirst, textKey } from '../shorthands';

export const gocsv: Library = {
  imports: ['github.com/gocarina/gocsv'],
  keys: {
    csv: {
      ...nameFirst,
      role: 'storage',
      description: 'The header of the CSV column of the field.',
      naming: { case: 'snakecase', default: 'keep', noun: 'column' },
      onUnknownOption: 'name',
      trims: true,
      nameIsOption: true,
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      nesting: { named: 'group', separator: '.' },
      singleValues: {
        methods: ['MarshalCSV', 'MarshalText', 'UnmarshalCSV', 'UnmarshalCSVWithFields'],
      },
      options: {
        omitempty: {
          description: 'Leaves a pointer nil when its cell is empty.',
          effect: 'omit-empty',
        },
        partial: 'Matches any header that contains the name.',
        default: {
          description: 'The value to use when the cell is empty.',
          parameter: { kind: 'literal', onInvalid: 'error' },
          effect: 'default',
        },
      },
    },
    'csv[]': textKey('Spreads the slice over this many columns.', integer),
  },
  api: [
    {
      entryPoints: [
        {
          key: 'csv',
          read: argument(1, 'Unmarshal UnmarshalFile UnmarshalString UnmarshalBytes'),
          write: argument(0, 'Marshal MarshalFile MarshalString MarshalBytes'),
          tagName: { words: ['TagName'] },
        },
      ],
    },
  ],
};
