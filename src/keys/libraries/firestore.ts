import type { Library } from '../model';
import { nameFirst, omitEmpty, omitZero } from '../shorthands';

export const firestore: Library = {
  imports: ['cloud.google.com/go/firestore'],
  keys: {
    firestore: {
      ...nameFirst,
      role: 'storage',
      description: 'The name of the field in a Firestore document.',
      naming: { case: 'snakecase', default: 'keep' },
      dashWithOptions: 'error',
      onUnknownOption: 'error',
      onEmptyOption: 'error',
      embedding: 'flat',
      unchecked: ['embedding'],
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        serverTimestamp: {
          description: 'Lets the server fill in the time of the write.',
          likelyTypes: ['time'],
        },
      },
    },
  },
};
