import { all, argument, methods } from '../entry-points';
import type { Library } from '../model';

const readOnly = 'Reads the column, and leaves it out of inserts and updates.';

export const spanner: Library = {
  imports: ['cloud.google.com/go/spanner'],
  keys: {
    spanner: {
      syntax: 'semicolons',
      role: 'storage',
      description: 'The Spanner column of the field.',
      naming: {
        case: 'keep',
        default: 'keep',
        noun: 'column',
        readsAnyCase: true,
        // A comma starts no option here, and no column can have one.
        pattern: /^[^,]*$/,
        onInvalid: 'error',
      },
      dashSkips: true,
      onUnknownOption: 'ignored',
      ignoresCase: true,
      embedding: 'flat',
      duplicates: 'dominant',
      skipsUnexported: true,
      marshalers: ['EncodeSpanner'],
      unmarshalers: ['DecodeSpanner'],
      options: { '->': readOnly, readonly: readOnly },
    },
  },
  api: [
    {
      entryPoints: [
        {
          key: 'spanner',
          read: { ...methods('Row', argument(0, 'ToStruct ToStructLenient')), SelectAll: 1 },
          write: argument(1, 'InsertStruct InsertOrUpdateStruct ReplaceStruct UpdateStruct'),
        },
      ],
      gives: {
        NewClient: 'Client',
        ...all('ReadOnlyTransaction', 'Client.Single Client.ReadOnlyTransaction'),
        ...methods('ReadOnlyTransaction ReadWriteTransaction', {
          ...all('RowIterator', 'Query Read ReadUsingIndex'),
          ReadRow: 'Row',
        }),
        'RowIterator.Next': 'Row',
      },
    },
  ],
};
