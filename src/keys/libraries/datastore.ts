import type { Library } from '../model';
import { nameFirst, omitEmpty } from '../shorthands';

export const datastore: Library = {
  imports: ['cloud.google.com/go/datastore'],
  keys: {
    datastore: {
      ...nameFirst,
      role: 'storage',
      description: 'The Datastore property of the field.',
      naming: { case: 'snakecase', default: 'keep', pattern: /^[\p{L}\p{Nd}_.]*$/u },
      dashWithOptions: 'error',
      onUnknownOption: 'error',
      embedding: 'flat',
      unchecked: ['embedding'],
      options: {
        omitempty: omitEmpty,
        noindex: 'Keeps the property out of the indexes.',
        flatten: {
          description: 'Stores the fields of this struct as properties with dotted names.',
          likelyTypes: ['struct', 'slice'],
        },
      },
    },
  },
};
