import { all, argument, methods } from '../entry-points';
import type { Library } from '../model';
import { nameFirst, omitEmpty, omitZero } from '../shorthands';

export const firestore: Library = {
  imports: ['cloud.google.com/go/firestore'],
  keys: {
    firestore: {
      ...nameFirst,
      role: 'storage',
      description: 'The name of the field in a Firestore document.',
      naming: { case: 'snakecase', default: 'keep', readsAnyCase: true },
      dashWithOptions: 'error',
      onUnknownOption: 'error',
      onEmptyOption: 'error',
      embedding: 'flat',
      duplicates: 'dominant',
      // Its integers are signed, and have 64 bits.
      refuses: { types: ['uint', 'uint64', 'uintptr', 'complex', 'chan', 'func'] },
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        serverTimestamp: {
          description: 'Lets the server fill in the time of the write.',
          types: ['time'],
          onePointer: true,
          onWrongType: 'error',
        },
      },
    },
  },
  api: [
    {
      entryPoints: [
        {
          key: 'firestore',
          read: { 'DocumentSnapshot.DataTo': 0 },
          write: {
            'CollectionRef.Add': 1,
            ...methods('DocumentRef Transaction WriteBatch BulkWriter', argument(1, 'Create Set')),
          },
        },
      ],
      gives: {
        ...all('Client', 'NewClient NewClientWithDatabase'),
        ...all('CollectionRef', 'Client.Collection DocumentRef.Collection'),
        ...all('DocumentRef', 'Client.Doc CollectionRef.Doc CollectionRef.NewDoc'),
        ...all('DocumentSnapshot', 'DocumentRef.Get Transaction.Get DocumentIterator.Next'),
        ...methods('CollectionRef Query', {
          ...all('Query', 'Where OrderBy Limit Offset Select StartAt StartAfter'),
          Documents: 'DocumentIterator',
        }),
        'Client.Batch': 'WriteBatch',
        'Client.BulkWriter': 'BulkWriter',
      },
    },
  ],
};
