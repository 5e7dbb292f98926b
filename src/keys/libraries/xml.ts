import { argument, codec } from '../entry-points';
import type { Library } from '../model';
import { exclusive, nameFirst, omitEmpty } from '../shorthands';

const content = { nameless: true, conflicts: ['omitempty', 'any'] } as const;

export const xml: Library = {
  imports: ['encoding/xml'],
  keys: {
    xml: {
      ...nameFirst,
      role: 'output',
      description: 'The XML element or attribute of the field; a>b nests it.',
      naming: {
        case: 'snakecase',
        default: 'keep',
        pathSeparator: '>',
        specialFields: ['XMLName'],
        typeNameField: 'XMLName',
      },
      onConflict: 'error',
      embedding: 'always-flat',
      duplicates: 'shallowest',
      marshalers: ['MarshalXML', 'MarshalText'],
      unmarshalers: ['UnmarshalXML', 'UnmarshalText'],
      attributes: {
        methods: ['MarshalXMLAttr', 'UnmarshalXMLAttr', 'UnmarshalText'],
        types: ['encoding/xml.Attr'],
      },
      encoding: {
        duration: 'nanoseconds',
        bytes: 'slices-and-arrays',
        nil: 'omitted',
        empty: 'zero-but-structs',
        mapKeys: 'none',
        onUnsupported: 'error',
      },
      options: {
        omitempty: { ...omitEmpty, conflicts: ['chardata', 'cdata', 'innerxml', 'comment'] },
        ...exclusive({
          attr: {
            description: 'Makes the field an attribute of the enclosing element.',
            effect: 'attribute',
          },
          chardata: {
            ...content,
            jargon: true,
            description: 'Makes the field the text of the enclosing element.',
          },
          cdata: {
            ...content,
            jargon: true,
            description:
              'Makes the field the text of the enclosing element, written as a CDATA section.',
          },
          innerxml: {
            ...content,
            jargon: true,
            description: 'Holds the raw, unescaped content of the enclosing element.',
            likelyTypes: ['string', 'bytes'],
          },
          comment: {
            ...content,
            description: 'Makes the field an XML comment.',
            types: ['string', 'bytes', 'interface'],
            onWrongType: 'error',
          },
        }),
        any: {
          description:
            'Collects the elements (with attr, the attributes) that no other field takes.',
          effect: 'remain',
          nameless: true,
          conflicts: ['chardata', 'cdata', 'innerxml', 'comment'],
        },
      },
    },
  },
  api: [
    codec('xml', {
      read: { 'Decoder.DecodeElement': 0 },
      write: argument(0, 'MarshalIndent Encoder.EncodeElement'),
    }),
  ],
};
