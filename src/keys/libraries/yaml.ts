import { codec } from '../entry-points';
import type { KeySpec, Library } from '../model';
import { collections, nameFirst } from '../shorthands';

export const yamlKey = {
  ...nameFirst,
  role: 'output',
  description: 'The name of the field in YAML.',
  naming: { case: 'snakecase', default: 'lowercase' },
  dashComma: 'panic',
  onUnknownOption: 'panic',
  onEmptyOption: 'panic',
  readsBareTag: true,
  readsKeylessTag: true,
  embedding: 'nested',
  duplicates: 'panic',
  unexportedEmbedded: 'panic',
  onBadInlineMap: 'panic',
  inlinesPlainMaps: true,
  marshalers: ['MarshalYAML', 'MarshalText'],
  unmarshalers: ['UnmarshalYAML'],
  encoding: {
    duration: 'text',
    bytes: 'none',
    nil: 'empty',
    empty: 'zero',
    asksIsZero: true,
    mapKeys: 'any',
    onUnsupported: 'panic',
  },
  options: {
    omitempty: {
      description:
        'Leaves the field out when it is zero or empty, a struct of zero fields included.',
      effect: 'omit-empty',
    },
    flow: {
      description: 'Writes the value on one line, in brackets or braces.',
      effect: 'flow',
      likelyTypes: ['struct', ...collections],
    },
    inline: {
      description:
        'Puts the fields of this struct, or the entries of this map, in the enclosing mapping.',
      effect: 'inline',
      types: ['struct', 'time', 'map'],
      onWrongType: 'panic',
    },
  },
} as const satisfies KeySpec;

export const yaml: Library = {
  imports: [
    'gopkg.in/yaml.v3',
    'gopkg.in/yaml.v2',
    'go.yaml.in/yaml/v3',
    'go.yaml.in/yaml/v2',
    // It reads its files with yaml.v3.
    'github.com/ilyakaznacheev/cleanenv',
  ],
  keys: { yaml: yamlKey },
  api: [
    codec('yaml', { read: { UnmarshalStrict: 1, 'Node.Decode': 0 }, write: { 'Node.Encode': 0 } }),
  ],
};
