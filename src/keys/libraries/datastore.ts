import { all, argument, methods } from '../entry-points';
import type { Library } from '../model';
import { nameFirst, omitEmpty } from '../shorthands';

export const datastore: Library = {
  imports: ['cloud.google.com/go/datastore'],
  keys: {
    datastore: {
      ...nameFirst,
      role: 'storage',
      description: 'The Datastore property of the field.',
      naming: {
        case: 'snakecase',
        default: 'keep',
        pattern: /^(?:[\p{L}\p{Nd}_]+(?:\.[\p{L}\p{Nd}_]+)*)?$/u,
        onInvalid: 'error',
        readsAnyCase: true,
      },
      dashWithOptions: 'error',
      onUnknownOption: 'error',
      onEmptyOption: 'error',
      embedding: 'flat',
      duplicates: 'dominant',
      refuses: {
        types: 'uint uint8 uint16 uint32 uint64 uintptr complex map chan func'.split(' '),
        unless: 'Save',
      },
      options: {
        omitempty: omitEmpty,
        noindex: { description: 'Keeps the property out of the indexes.', jargon: true },
        flatten: {
          description: 'Stores the fields of this struct as properties with dotted names.',
          likelyTypes: ['struct', 'slice'],
        },
      },
    },
  },
  api: [
    {
      entryPoints: [
        {
          key: 'datastore',
          read: {
            ...methods('Client', argument(2, 'Get GetAll')),
            'Transaction.Get': 1,
            'Iterator.Next': 0,
            LoadStruct: 0,
          },
          write: {
            ...methods('Client', argument(2, 'Put PutMulti')),
            ...methods('Transaction', argument(1, 'Put PutMulti')),
            SaveStruct: 0,
          },
        },
        {
          key: 'datastore',
          read: { 'Client.GetMulti': 2, 'Transaction.GetMulti': 1 },
          takesValues: true,
        },
      ],
      gives: {
        ...all('Client', 'NewClient NewClientWithDatabase'),
        'Client.NewTransaction': 'Transaction',
        'Client.Run': 'Iterator',
      },
    },
  ],
};
