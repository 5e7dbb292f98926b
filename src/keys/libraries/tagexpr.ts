import type { Library } from '../model';

/** The expressions under the first key give values, and those under the second must hold. */
export const valueKey = 'tagexpr';
export const validationKey = 'vd';

export const tagexpr: Library = {
  imports: ['github.com/bytedance/go-tagexpr', 'github.com/cloudwego/hertz'],
  keys: {
    [valueKey]: {
      syntax: 'expressions',
      role: 'rules',
      description: 'Named expressions over the field ($) and its siblings.',
      dashSkips: true,
    },
    [validationKey]: {
      syntax: 'expressions',
      role: 'rules',
      description: 'An expression that must hold for the field ($); msg: gives the error.',
      dashSkips: true,
      functions: ['email', 'phone'],
    },
  },
};
