import type { Library } from '../model';

export const tagexpr: Library = {
  imports: ['github.com/bytedance/go-tagexpr', 'github.com/cloudwego/hertz'],
  keys: {
    tagexpr: {
      syntax: 'expressions',
      role: 'rules',
      description: 'Named expressions over the field ($) and its siblings.',
      dashSkips: true,
    },
    vd: {
      syntax: 'expressions',
      role: 'rules',
      description: 'An expression that must hold for the field ($); msg: gives the error.',
      dashSkips: true,
      functions: ['email', 'phone'],
    },
  },
};
