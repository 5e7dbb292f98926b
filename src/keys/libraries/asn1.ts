import { argument } from '../entry-points';
import type { Library } from '../model';
import { exclusive, integer } from '../shorthands';

export const asn1: Library = {
  imports: ['encoding/asn1'],
  keys: {
    asn1: {
      syntax: 'flags',
      role: 'storage',
      description: 'How the field is encoded in ASN.1; fields go in order and have no names.',
      onUnknownOption: 'ignored',
      assign: ':',
      options: {
        optional: 'Lets the field be absent.',
        explicit: 'Wraps the value in its tag instead of replacing its own.',
        implicit: {
          description: 'Says what is the default: the tag replaces that of the value.',
          unlisted: true,
        },
        tag: { description: 'Sets the tag number.', parameter: integer },
        application: 'Uses a tag of the application class.',
        private: 'Uses a tag of the private class.',
        set: {
          description: 'Encodes a SET instead of a SEQUENCE.',
          likelyTypes: ['struct', 'slice'],
        },
        default: {
          description: 'The value of an optional integer that is absent.',
          parameter: integer,
          effect: 'default',
          likelyTypes: ['integer'],
        },
        omitempty: {
          description: 'Leaves an empty slice out.',
          effect: 'omit-empty',
          likelyTypes: ['slice', 'bytes'],
        },
        ...exclusive({
          ia5: { description: 'Encodes an IA5String.', likelyTypes: ['string'] },
          printable: { description: 'Encodes a PrintableString.', likelyTypes: ['string'] },
          numeric: { description: 'Encodes a NumericString.', likelyTypes: ['string'] },
          utf8: { description: 'Encodes a UTF8String.', likelyTypes: ['string'] },
        }),
        ...exclusive({
          utc: { description: 'Encodes a UTCTime.', likelyTypes: ['time'] },
          generalized: { description: 'Encodes a GeneralizedTime.', likelyTypes: ['time'] },
        }),
      },
    },
  },
  api: [
    {
      entryPoints: [
        {
          key: 'asn1',
          read: argument(1, 'Unmarshal UnmarshalWithParams'),
          write: argument(0, 'Marshal MarshalWithParams'),
        },
      ],
    },
  ],
};
