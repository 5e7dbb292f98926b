import { argument } from '../entry-points';
import type { Library, OptionSpec, TypeKind } from '../model';
import { exclusive, integer } from '../shorthands';

/** An interface is judged by what it holds, and a RawValue is a struct that takes any option. */
function only(description: string, ...types: TypeKind[]): OptionSpec {
  return {
    description,
    types: [...types, 'interface', 'struct'],
    likelyTypes: types,
    onWrongType: 'error',
  };
}

export const asn1: Library = {
  imports: ['encoding/asn1'],
  keys: {
    asn1: {
      syntax: 'flags',
      role: 'storage',
      description: 'How the field is encoded in ASN.1; fields go in order and have no names.',
      onUnknownOption: 'ignored',
      assign: ':',
      skipsUnexported: true,
      onTaggedUnexported: 'error',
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
        set: only('Encodes a SET instead of a SEQUENCE.', 'struct', 'slice'),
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
          ia5: only('Encodes an IA5String.', 'string'),
          printable: only('Encodes a PrintableString.', 'string'),
          numeric: only('Encodes a NumericString.', 'string'),
          utf8: only('Encodes a UTF8String.', 'string'),
        }),
        ...exclusive({
          utc: only('Encodes a UTCTime.', 'time'),
          generalized: only('Encodes a GeneralizedTime.', 'time'),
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
