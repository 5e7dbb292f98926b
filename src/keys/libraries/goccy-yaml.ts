import { codec } from '../entry-points';
import type { Library, OptionSpec } from '../model';
import { collections, nameFirst, omitEmpty, omitZero, optional, text } from '../shorthands';

const flow: OptionSpec = {
  description: 'Writes the value on one line, in brackets or braces.',
  effect: 'flow',
  likelyTypes: ['struct', ...collections],
};
const anchor: OptionSpec = {
  description: 'Gives the value an anchor, named after the field unless a name follows.',
  parameter: optional(text),
  assigns: ['='],
};
const alias: OptionSpec = {
  description: 'Writes the value as an alias of an anchor.',
  parameter: optional(text),
  assigns: ['='],
};

export const goccyYaml: Library = {
  imports: ['github.com/goccy/go-yaml'],
  keys: {
    yaml: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in YAML.',
      naming: { case: 'snakecase', default: 'lowercase' },
      embedding: 'nested',
      onUnexportedInline: { outcome: 'error' },
      onBadRemainMap: 'ignored',
      inlineMapTakesAll: true,
      duplicates: 'shallowest',
      fallback: 'json',
      marshalers: ['MarshalYAML', 'MarshalText'],
      unmarshalers: ['UnmarshalYAML'],
      encoding: {
        duration: 'text',
        bytes: 'none',
        nil: 'empty',
        empty: 'zero',
        asksIsZero: true,
        mapKeys: 'any',
        onUnsupported: 'error',
      },
      options: {
        omitempty: omitEmpty,
        omitzero: omitZero,
        flow,
        inline: {
          description: 'Puts the fields of this struct in the enclosing mapping.',
          effect: 'inline',
          types: ['struct', 'map', 'interface'],
          onWrongType: 'error',
        },
        anchor,
        alias,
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
  // It reads the json key where there is no yaml key.
  addedOptions: { json: { flow, anchor, alias } },
};
