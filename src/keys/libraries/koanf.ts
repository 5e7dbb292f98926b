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
};
