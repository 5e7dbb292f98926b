import type { Library } from '../model';

export const easyjson: Library = {
  imports: ['github.com/mailru/easyjson'],
  directive: '//easyjson:json',
  keys: {},
  addedOptions: {
    json: {
      required: { description: 'Decoding fails if the input lacks it.', effect: 'required' },
      '!omitempty': {
        description: 'Writes an empty value even where easyjson runs with -omit_empty.',
        unmistakable: true,
      },
      '!omitzero': {
        description: 'Writes a zero value even where easyjson runs with -omit_zero.',
        unmistakable: true,
      },
      intern: {
        description: 'Lets equal strings share their memory when decoding.',
        likelyTypes: ['string'],
        unmistakable: true,
      },
      nocopy: {
        description: 'Lets the decoded string point into the input instead of copying it.',
        likelyTypes: ['string'],
        unmistakable: true,
      },
    },
  },
};
