import { argument } from '../entry-points';
import type { KeySpec, Library } from '../model';
import { exclusive, nameFirst, omitEmpty, omitZero } from '../shorthands';

const borrowed = {
  squash: {
    description: 'For mapstructure: reads its fields from the enclosing map.',
    unlisted: true,
  },
  remain: {
    description: 'For mapstructure: collects the keys that are left over.',
    unlisted: true,
  },
} as const;

export const mapstructureKey: KeySpec = {
  ...nameFirst,
  role: 'input',
  description: 'The map key that fills the field.',
  naming: { case: 'snakecase', default: 'keep', ignoresCase: true, noun: 'key' },
  dashWithOptions: 'skip',
  embedding: 'nested',
  unexportedEmbedded: 'ignored',
  onUnexportedInline: { outcome: 'panic', pointersOnly: true },
  onBadRemainMap: 'error',
  duplicates: 'shared',
  mistakes: new Map([['inline', 'squash']]),
  options: {
    ...exclusive({
      squash: {
        description: 'Reads the fields of this struct from the enclosing map.',
        effect: 'inline',
        setting: 'Squash',
        types: ['struct', 'time', 'interface'],
        onWrongType: 'error',
      },
      remain: {
        description: 'Collects the keys that no other field takes.',
        effect: 'remain',
        types: ['map', 'interface'],
        onWrongType: 'panic',
      },
    }),
    omitempty: {
      ...omitEmpty,
      description: 'Leaves an empty field out when the struct is turned into a map.',
    },
    omitzero: {
      ...omitZero,
      description: 'Leaves a zero field out when the struct is turned into a map.',
    },
    deep: {
      description: 'Turns the structs in this slice into maps as well.',
      likelyTypes: ['slice', 'array'],
    },
  },
};

export const mapstructure: Library = {
  imports: ['github.com/go-viper/mapstructure', 'github.com/mitchellh/mapstructure'],
  keys: { mapstructure: mapstructureKey },
  // Programs point it at the json key with TagName.
  addedOptions: { json: borrowed },
  api: [
    {
      entryPoints: [
        {
          key: 'mapstructure',
          read: {
            ...argument(1, 'Decode WeakDecode DecodeMetadata WeakDecodeMetadata'),
            DecoderConfig: 'Result',
          },
          mapByPointer: true,
          // koanf takes a config in its field `DecoderConfig`, and gives it a tag name of its own.
          tagName: { words: ['TagName', 'DecoderConfig'], perCall: true },
        },
      ],
    },
  ],
};
