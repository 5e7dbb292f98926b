import { codec } from '../entry-points';
import type { Library } from '../model';
import { collections, nameFirst, omitEmpty, omitZero, optional, text } from '../shorthands';

export const goccyYaml: Library = {
  imports: ['github.com/goccy/go-yaml'],
  keys: {
    yaml: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in YAML.',
      naming: { case: 'snakecase', default: 'lowercase' },
      embedding: 'nested',
      duplicates: 'shallowest',
      fallback: 'json',
      marshalers: ['MarshalYAML', 'MarshalText'],
      unmarshalers: ['UnmarshalYAML'],
      encoding: {
        duration: 'text',
        bytes: 'none',
        nil: 'empty',
        empty: 'zero',
        mapKeys: 'any',
        onUnsupported: 'error',
      },
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        flow: {
          description: 'Writes the value on one line, in brackets or braces.',
          effect: 'flow',
          likelyTypes: ['struct', ...collections],
        },
        inline: {
          description: 'Puts the fields of this struct in the enclosing mapping.',
          effect: 'inline',
          types: ['struct', 'map', 'interface'],
          onWrongType: 'error',
        },
        anchor: {
          description: 'Gives the value an anchor, named after the field unless a name follows.',
          parameter: optional(text),
        },
        alias: {
          description: 'Writes the value as an alias of an anchor.',
          parameter: optional(text),
        },
      },
    },
  },
  api: [
    codec('yaml', {
      read: { UnmarshalWithOptions: 1, UnmarshalContext: 2 },
      write: { MarshalWithOptions: 0, MarshalContext: 1 },
      mapByPointer: true,
    }),
  ],
};
