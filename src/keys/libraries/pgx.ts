import type { Library } from '../model';
import { nameFirst } from '../shorthands';
import { toCase } from '../../naming/cases';

/** `RowToStructByName` and its kin. */
export const pgx: Library = {
  imports: ['github.com/jackc/pgx'],
  optIn: true,
  isDriver: true,
  keys: {
    db: {
      ...nameFirst,
      role: 'storage',
      description: 'The database column of the field.',
      naming: {
        case: 'snakecase',
        // An untagged field takes any column of the same letters, and this is the likely one.
        default: (goName) => toCase(goName, 'snakecase'),
        noun: 'column',
        emptyIsNone: true,
        ignoresCase: true,
      },
      dashWithOptions: 'skip',
      embedding: 'always-flat',
      duplicates: 'last',
      contested: true,
      open: true,
    },
  },
};
