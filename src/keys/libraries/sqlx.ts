import type { Library } from '../model';
import { nameFirst } from '../shorthands';

export const sqlx: Library = {
  imports: ['github.com/jmoiron/sqlx'],
  keys: {
    db: {
      ...nameFirst,
      role: 'storage',
      description: 'The database column of the field.',
      naming: { case: 'snakecase', default: 'lowercase', noun: 'column', emptyIsNone: true },
      dashWithOptions: 'skip',
      embedding: 'flat',
      nesting: { named: 'group', separator: '.' },
      singleValues: { methods: ['Scan', 'Value'] },
      duplicates: 'first',
      contested: true,
      // sqlx gives no option a meaning, and leaves them to the libraries built on it.
      open: true,
    },
  },
};
