import type { Library } from '../model';

/** The request binder of Hertz and go-tagexpr. */
export const hertz: Library = {
  imports: ['github.com/cloudwego/hertz', 'github.com/bytedance/go-tagexpr'],
  keys: {},
  addedOptions: {
    json: {
      required: { description: 'Binding fails if the request lacks it.', effect: 'required' },
    },
  },
};
