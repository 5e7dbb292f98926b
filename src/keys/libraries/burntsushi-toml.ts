import { codec } from '../entry-points';
import type { Library } from '../model';
import { nameFirst, numbers } from '../shorthands';

export const burntsushiToml: Library = {
  imports: ['github.com/BurntSushi/toml'],
  keys: {
    toml: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in TOML.',
      naming: { case: 'snakecase', default: 'keep', readsAnyCase: true },
      embedding: 'flat',
      duplicates: 'repeated',
      marshalers: ['MarshalTOML', 'MarshalText'],
      unmarshalers: ['UnmarshalTOML', 'UnmarshalText'],
      encoding: {
        duration: 'text',
        bytes: 'none',
        nil: 'omitted',
        empty: 'zero-but-numbers',
        mapKeys: ['string'],
        onUnsupported: 'error',
      },
      options: {
        omitempty: {
          description: 'Leaves the field out when it is false, nil, empty or a zero struct.',
          effect: 'omit-empty',
        },
        omitzero: {
          description: 'Leaves a number out when it is 0.',
          effect: 'omit-zero',
          likelyTypes: numbers,
        },
      },
    },
  },
  api: [
    codec('toml', {
      read: { Decode: 1, DecodeFile: 1, DecodeReader: 1, DecodeFS: 2 },
      mapByPointer: true,
    }),
  ],
};
