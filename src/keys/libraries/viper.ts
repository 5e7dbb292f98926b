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
};
