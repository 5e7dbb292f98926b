import type { Library } from '../model';

export const validator: Library = {
  imports: ['github.com/go-playground/validator'],
  keys: {
    validate: {
      syntax: 'rules',
      role: 'rules',
      description: 'The rules that the value must pass, from left to right.',
      dashSkips: true,
      open: true,
    },
  },
};
