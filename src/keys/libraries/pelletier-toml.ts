import { codec } from '../entry-points';
import type { Library } from '../model';
import { nameFirst, omitEmpty, omitZero, wordKey } from '../shorthands';

export const pelletierToml: Library = {
  imports: ['github.com/pelletier/go-toml'],
  keys: {
    toml: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in TOML.',
      naming: { case: 'snakecase', default: 'keep', readsAnyCase: true },
      embedding: 'flat',
      embeddedValue: 'unread',
      duplicates: 'first',
      marshalers: ['MarshalText'],
      unmarshalers: ['UnmarshalText'],
      encoding: {
        duration: 'nanoseconds',
        bytes: 'none',
        nil: 'omitted-but-slices',
        empty: 'zero',
        mapKeys: ['string', 'integer', 'float'],
        onUnsupported: 'error',
      },
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        multiline: {
          description: 'Writes a string or an array over several lines.',
          likelyTypes: ['string', 'slice', 'array'],
        },
        inline: {
          description: 'Writes the value as a table on one line; its fields stay nested.',
          likelyTypes: ['struct', 'map', 'slice'],
        },
        commented: 'Writes the entry as a comment.',
      },
    },
    comment: wordKey('A comment to write above the TOML entry.'),
  },
  api: [codec('toml', { mapByPointer: true })],
};
