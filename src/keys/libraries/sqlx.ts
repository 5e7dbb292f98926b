import { all, argument, methods } from '../entry-points';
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
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'db',
          read: {
            ...argument(1, 'Get Select StructScan'),
            ...argument(2, 'GetContext SelectContext'),
            ...methods('DB Tx Stmt NamedStmt', argument(0, 'Get Select')),
            ...methods('DB Tx Stmt NamedStmt Conn', argument(1, 'GetContext SelectContext')),
            ...methods('Row Rows', { StructScan: 0 }),
          },
          write: methods('DB Tx', { NamedExec: 1, NamedQuery: 1, NamedExecContext: 2 }),
          tagName: {
            words: ['NewMapper', 'NewMapperFunc', 'NewMapperTagFunc', 'MapperFunc', 'NameMapper'],
          },
        },
      ],
      gives: {
        ...all('DB', 'Open MustOpen Connect MustConnect ConnectContext NewDb DB.Unsafe'),
        ...methods('DB', all('Tx', 'Beginx BeginTxx MustBegin MustBeginTx')),
        ...methods('DB Tx', {
          ...all('Stmt', 'Preparex PreparexContext Stmtx'),
          ...all('NamedStmt', 'PrepareNamed PrepareNamedContext'),
        }),
        ...methods('DB Tx Stmt', {
          ...all('Rows', 'Queryx QueryxContext'),
          ...all('Row', 'QueryRowx QueryRowxContext'),
        }),
      },
    },
  ],
};
