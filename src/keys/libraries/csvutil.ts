import { codec } from '../entry-points';
import type { Library } from '../model';
import { nameFirst } from '../shorthands';

export const csvutil: Library = {
  imports: ['github.com/jszwec/csvutil'],
  keys: {
    csv: {
      ...nameFirst,
      role: 'storage',
      description: 'The header of the CSV column of the field.',
      naming: { case: 'snakecase', default: 'keep', noun: 'column' },
      dashWithOptions: 'skip',
      embedding: 'flat-untagged',
      nameIsPrefix: true,
      options: {
        omitempty: { description: 'Writes an empty cell for a zero value.', effect: 'omit-empty' },
        inline: {
          description: 'Gives each field of this struct a column, with the name as a prefix.',
          effect: 'inline',
          likelyTypes: ['struct'],
        },
      },
    },
  },
  api: [codec('csv', { tagName: { words: ['Tag'] } })],
};
