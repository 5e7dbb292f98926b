import { argument } from '../entry-points';
import type { Library } from '../model';
import { mapstructureKey } from './mapstructure';

/** It reads every source into a map, and decodes that with mapstructure. */
export const viper: Library = {
  imports: ['github.com/spf13/viper'],
  keys: {
    mapstructure: {
      ...mapstructureKey,
      description: 'The configuration key that fills the field, whatever the format of the file.',
    },
  },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'mapstructure',
          format: 'yaml',
          read: {
            ...argument(0, 'Unmarshal UnmarshalExact Viper.Unmarshal Viper.UnmarshalExact'),
            ...argument(1, 'UnmarshalKey Viper.UnmarshalKey'),
          },
          mapByPointer: true,
          tagName: { words: ['TagName'], perCall: true },
        },
      ],
      gives: {
        New: 'Viper',
        NewWithOptions: 'Viper',
        GetViper: 'Viper',
        Sub: 'Viper',
        'Viper.Sub': 'Viper',
      },
    },
  ],
};
