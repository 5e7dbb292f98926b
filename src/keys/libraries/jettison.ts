import type { Library } from '../model';

/** JSON encoders that have `omitnil`. */
export const jettison: Library = {
  imports: ['github.com/wI2L/jettison', 'github.com/tencentcloud/tencentcloud-sdk-go'],
  keys: {},
  addedOptions: {
    json: { omitnil: { description: 'Leaves the field out when it is nil.', unmistakable: true } },
  },
};
