import type { Library } from '../model';
import { literal, nameFirst, text } from '../shorthands';

export const sethvargoEnvconfig: Library = {
  imports: ['github.com/sethvargo/go-envconfig'],
  optIn: true,
  keys: {
    env: {
      ...nameFirst,
      role: 'input',
      description: 'The environment variable that fills the field.',
      naming: {
        case: 'constcase',
        noun: 'variable',
        pattern: /^\s*([A-Za-z_]\w*)?\s*$/,
        onInvalid: 'error',
      },
      dashSkips: false,
      onUnknownOption: 'error',
      onEmptyOption: 'error',
      trims: true,
      ignoresCase: true,
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      onTaggedUnexported: 'error',
      nesting: { named: 'group' },
      singleValues: {
        methods: ['EnvDecode', 'UnmarshalText', 'UnmarshalJSON', 'UnmarshalBinary', 'GobDecode'],
      },
      duplicates: 'shared',
      taggedOnly: true,
      contested: true,
      options: {
        required: {
          description: 'Fails if the variable is not set.',
          effect: 'required',
          conflicts: ['default'],
        },
        default: {
          description: 'The value to use when the variable is not set: all the rest of the tag.',
          parameter: { ...literal, expands: true },
          effect: 'default',
          takesRest: true,
          conflicts: ['required'],
        },
        prefix: {
          description: 'Goes before the name of each variable of this nested struct.',
          parameter: text,
          effect: 'prefix',
          types: ['struct'],
          onWrongType: 'error',
        },
        overwrite: 'Fills the field even if it already has a value.',
        noinit: {
          description: 'Leaves the field nil if no variable gives it a value.',
          types: ['pointer', 'slice', 'bytes', 'map'],
          onWrongType: 'error',
        },
        decodeunset: "Calls the type's decoder even if the variable is not set.",
        delimiter: {
          description: 'Separates the elements of a slice or map; a comma by default.',
          parameter: text,
        },
        separator: {
          description: 'Separates the keys of a map from their values; a colon by default.',
          parameter: text,
        },
      },
      onConflict: 'error',
    },
  },
  api: [{ entryPoints: [{ key: 'env', read: { Process: 1 } }] }],
};
