import type { Library } from '../model';
import { nameFirst, omitEmpty, omitZero } from '../shorthands';

export const commonKey = 'marshal';

/** Go proposal 60791. Its options are those of the formats that it stands for. */
export const commonTag: Library = {
  imports: [],
  keys: {
    [commonKey]: {
      ...nameFirst,
      role: 'storage',
      description:
        'One name for several formats. No encoder reads it yet, so expand it into their keys.',
      naming: { case: 'snakecase', default: 'keep' },
      open: true,
      options: { omitempty: omitEmpty, omitzero: omitZero },
    },
  },
};
