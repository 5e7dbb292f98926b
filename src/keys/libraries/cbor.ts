import { codec } from '../entry-points';
import type { Library, OptionSpec } from '../model';
import { nameFirst, omitEmpty, omitZero } from '../shorthands';

const keyasint: OptionSpec = {
  description: 'Writes the name, which must be an integer, as an integer key.',
  nameFormat: { pattern: /^[+-]?\d+$/, expected: 'an integer' },
};

export const cbor: Library = {
  imports: ['github.com/fxamacker/cbor'],
  keys: {
    cbor: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in CBOR.',
      naming: { case: 'snakecase', default: 'keep', readsAnyCase: true, specialFields: ['_'] },
      embedding: 'flat',
      duplicates: 'dominant',
      fallback: 'json',
      marshalers: ['MarshalCBOR', 'MarshalBinary'],
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        keyasint,
        toarray: {
          description: 'Encodes the whole struct as an array, without names.',
          onlyOn: '_',
        },
        toindefarray: {
          description: 'Encodes the whole struct as an array of indefinite length.',
          onlyOn: '_',
        },
      },
    },
  },
  api: [codec('cbor')],
  // It reads the json key where there is no cbor key.
  addedOptions: { json: { keyasint: { ...keyasint, unmistakable: true } } },
};
