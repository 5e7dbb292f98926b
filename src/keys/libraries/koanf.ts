import { argument, methods } from '../entry-points';
import type { Library } from '../model';
import { mapstructureKey } from './mapstructure';

/** It reads every source into a map, and decodes that with mapstructure. */
export const koanf: Library = {
  imports: ['github.com/knadh/koanf'],
  keys: {
    koanf: {
      ...mapstructureKey,
      description: 'The configuration key that fills the field, whatever its source.',
    },
  },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'koanf',
          format: 'yaml',
          read: methods('Koanf', argument(1, 'Unmarshal UnmarshalWithConf')),
          tagName: { words: ['Tag'], perCall: true },
        },
      ],
      gives: { New: 'Koanf', NewWithConf: 'Koanf', 'Koanf.Cut': 'Koanf' },
    },
  ],
};
