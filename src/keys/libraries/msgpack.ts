import { codec } from '../entry-points';
import type { Library, OptionSpec } from '../model';
import { exclusive, nameFirst, omitEmpty, text } from '../shorthands';

const asArray: OptionSpec = {
  description: 'Encodes the whole struct as an array, without names.',
  onlyOn: '_msgpack',
};

export const msgpack: Library = {
  imports: ['github.com/vmihailenco/msgpack', 'gopkg.in/vmihailenco/msgpack.v2'],
  keys: {
    msgpack: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in MessagePack.',
      naming: { case: 'snakecase', default: 'keep', specialFields: ['_msgpack'] },
      dashWithOptions: 'skip',
      trims: true,
      assign: ':',
      embedding: 'always-flat',
      marshalers: ['EncodeMsgpack', 'MarshalMsgpack', 'MarshalBinary', 'MarshalText'],
      options: {
        omitempty: omitEmpty,
        alias: { description: 'Also accepts this name when decoding.', parameter: text },
        intern: {
          description: 'Writes a repeated string once, and refers to it afterwards.',
          types: ['string', 'interface'],
          onWrongType: 'panic',
        },
        ...exclusive({
          inline: {
            description: 'Promotes the fields of the embedded struct, even if names clash.',
            effect: 'inline',
            onlyOn: 'embedded',
          },
          noinline: {
            description: 'Keeps the embedded struct as one nested field.',
            effect: 'nest',
            onlyOn: 'embedded',
          },
        }),
        as_array: asArray,
        asArray: { ...asArray, unlisted: true },
      },
    },
  },
  api: [codec('msgpack', { tagName: { words: ['SetCustomStructTag', 'UseJSONTag'] } })],
};
