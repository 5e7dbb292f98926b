import { argument, everyArgument, methods } from '../entry-points';
import { xormTypes } from '../../tag/values/xorm';
import type { Library, OptionSpec, TypeKind } from '../model';
import { matching, numbers, optional, strict, text } from '../shorthands';

const withText = (description: string): OptionSpec => ({ description, parameter: optional(text) });

const times: readonly TypeKind[] = ['time', 'struct', 'string', ...numbers];

const size = strict(matching(/^\s*[+-]?\d+\s*(?:,\s*[+-]?\d+\s*)?$/, 'a size such as 255 or 10,2'));

const sqlTypes = xormTypes.map((type): [string, OptionSpec] => [
  type,
  {
    description: `Gives the column the SQL type ${type.toUpperCase()}.`,
    parameter: optional(type === 'enum' || type === 'set' ? text : size),
  },
]);

/** The default `SnakeMapper` starts a word at every capital: `UserID` gives `user_i_d`. */
function columnName(goName: string): string {
  return goName.replace(
    /[A-Z]/g,
    (capital, at: number) => (at > 0 ? '_' : '') + capital.toLowerCase(),
  );
}

export const xorm: Library = {
  imports: ['xorm.io/xorm', 'github.com/go-xorm/xorm'],
  keys: {
    xorm: {
      syntax: 'xorm',
      role: 'storage',
      description:
        'How xorm stores the field: words between spaces, with the column in single quotes.',
      naming: { case: 'snakecase', default: columnName, noun: 'column' },
      dashSkips: true,
      onUnknownOption: 'name',
      trims: true,
      ignoresCase: true,
      embedding: 'nested',
      unexportedEmbedded: 'skipped',
      // A struct that extends two tables, to hold a join, has their common columns twice.
      duplicates: 'shared',
      siblingDuplicates: 'repeated',
      skipsUnexported: true,
      options: {
        pk: 'Makes the column the primary key, or part of it.',
        autoincr: 'Lets the database number the rows.',
        notnull: 'Forbids NULL in the column.',
        null: 'Allows NULL in the column; after not, forbids it.',
        not: { description: 'Before null, forbids NULL in the column.', unlisted: true },
        default: {
          ...withText('Sets the default of the column to the word after it.'),
          effect: 'default',
        },
        index: {
          ...withText('Indexes the column; columns that name one index share it.'),
          repeats: true,
        },
        unique: {
          ...withText('Forbids repeated values; columns that name one index are unique together.'),
          repeats: true,
        },
        created: {
          description: 'Sets the field to the current time when the row is inserted.',
          types: times,
        },
        updated: {
          description: 'Sets the field to the current time whenever the row is saved.',
          types: times,
        },
        deleted: {
          description: 'Records the time of deletion here instead of deleting the row.',
          types: times,
        },
        version: {
          description: 'Counts the updates of the row, and refuses one that is out of date.',
          types: numbers,
        },
        extends: {
          ...withText(
            'Stores the fields of this struct as columns, after a prefix if one is given.',
          ),
          effect: 'inline',
          likelyTypes: ['struct'],
        },
        comment: withText('Gives the column a comment.'),
        collate: withText('Sets the collation of the column.'),
        unsigned: 'Makes the numeric column unsigned.',
        utc: 'Stores the time in UTC.',
        local: withText('Stores the time in the local zone, or in the one given.'),
        cache: 'Caches the rows of the table.',
        nocache: 'Never caches the rows of the table.',
        '<-': 'Reads the column, and never writes it.',
        '->': 'Writes the column, and never reads it.',
        '-': { description: 'Neither reads nor writes the field.', effect: 'skip', unlisted: true },
        ...Object.fromEntries(sqlTypes),
      },
    },
  },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'xorm',
          read: methods('Engine Session', argument(0, 'Get Find FindAndCount')),
          write: methods('Engine Session', {
            Update: 0,
            ...argument(everyArgument, 'Insert Sync Sync2'),
          }),
          tagName: { words: ['SetTagIdentifier'] },
        },
      ],
      gives: { NewEngine: 'Engine', 'Engine.*': 'Session', 'Session.*': 'Session' },
    },
  ],
};
