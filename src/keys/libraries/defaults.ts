import type { Library } from '../model';
import { literal, wordKey } from '../shorthands';

export const defaults: Library = {
  imports: ['github.com/creasty/defaults'],
  keys: {
    default: {
      ...wordKey('The value that the field gets when none is given.', literal),
      dashSkips: true,
      skipsUnexported: true,
    },
  },
};
