import { argument } from '../entry-points';
import type { KeySpec, Library } from '../model';
import { numbers } from '../shorthands';
import { jsonSince127 as v1 } from './json';

export const jsonV2Key: KeySpec = {
  ...v1,
  naming: { ...v1.naming, onInvalid: 'error', readsAnyCase: false },
  dashWithOptions: 'name',
  dashComma: 'error',
  onEmptyOption: 'error',
  onConflict: 'error',
  onMiscasedOption: 'error',
  onRepeatedOption: 'error',
  onTaggedUnexported: 'error',
  onTaggedEmbedded: 'error',
  onBadInlineMap: 'error',
  embeddedValue: 'error',
  siblingDuplicates: 'error',
  encoding: {
    ...v1.encoding,
    duration: 'unsupported',
    bytes: 'slices-and-arrays',
    nil: 'empty',
    empty: 'blank',
    needsExportedField: true,
  },
  options: {
    ...v1.options,
    omitempty: {
      description: 'Leaves the field out when it would be null, "", {} or []; 0 and false stay.',
      effect: 'omit-empty',
    },
    omitzero: {
      description: 'Leaves the field out when it has its zero value, or its IsZero method says so.',
      effect: 'omit-zero',
    },
    string: {
      description: 'Writes and reads a number inside a JSON string.',
      effect: 'stringify',
      types: [...numbers, 'interface'],
      onWrongType: 'error',
    },
    embed: {
      ...v1.options.embed,
      conflicts: ['omitempty', 'omitzero', 'string', 'case'],
      types: ['struct', 'map', 'bytes'],
      onWrongType: 'error',
    },
  },
};

/** As released in Go 1.27. */
export const jsonV2: Library = {
  imports: ['encoding/json/v2'],
  go: { from: 27 },
  optIn: true,
  keys: { json: jsonV2Key },
  api: [
    {
      entryPoints: [
        {
          key: 'json',
          read: argument(1, 'Unmarshal UnmarshalRead UnmarshalDecode'),
          write: { Marshal: 0, MarshalWrite: 1, MarshalEncode: 1 },
          mapByPointer: true,
        },
      ],
    },
  ],
};
