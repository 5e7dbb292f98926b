import type { Library } from '../model';
import { json } from './json';

const standard = json.keys.json!;

/** The request binder of Hertz and go-tagexpr, which reads one more option from the json key. */
export const hertz: Library = {
  imports: ['github.com/cloudwego/hertz', 'github.com/bytedance/go-tagexpr'],
  onlyIfImported: true,
  keys: {
    json: {
      ...standard,
      options: {
        ...standard.options,
        required: { description: 'Binding fails if the request lacks it.', effect: 'required' },
      },
    },
  },
};
